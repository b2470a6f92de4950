//! A case that is ready to be mutated.

use std::rc::Rc;

use crate::trace::{Edits, Kind, Role, Trace};

/// A trace, with the indices of the nodes that each kind of mutation works on.
///
/// Its sites must differ from each other, and from those of any donor. A run under a tape, on a key
/// of its own, leaves such a trace.
pub(crate) struct Parent {
    pub(crate) trace: Rc<Trace>,
    pinned: Edits,
    /// The integers and floats that could have another value, but for the branches.
    pub(crate) numbers: Vec<usize>,
    /// Those of them that are in no list. A long list would otherwise crowd them out.
    pub(super) outer_numbers: Vec<usize>,
    pub(super) branches: Vec<usize>,
    pub(crate) lists: Vec<usize>,
    pub(super) scopes: Vec<usize>,
}

impl Parent {
    pub(crate) fn new(trace: impl Into<Rc<Trace>>) -> Self {
        let trace = trace.into();
        let [mut numbers, mut outer_numbers, mut branches, mut lists, mut scopes] =
            [const { Vec::new() }; 5];
        let mut end_of_lists = 0;
        for node in trace.all() {
            match trace.kind(node) {
                Kind::Number { domain, .. } if domain.bounds.width() == 0 => {}
                Kind::Number { domain, .. }
                    if matches!(domain.role, Role::Branch | Role::WeightedBranch) =>
                {
                    branches.push(node);
                }
                Kind::Number { .. } | Kind::Float { .. } => {
                    numbers.push(node);
                    if node >= end_of_lists {
                        outer_numbers.push(node);
                    }
                }
                Kind::List { .. } | Kind::Loop => {
                    lists.push(node);
                    end_of_lists = end_of_lists.max(trace.end(node));
                }
                Kind::Scope { .. } | Kind::Seed(_) => scopes.push(node),
                _ => {}
            }
        }
        let pinned = Edits::for_mutation(Rc::clone(&trace));
        Self { trace, pinned, numbers, outer_numbers, branches, lists, scopes }
    }

    /// The run that makes this very case at a larger `size`.
    #[cfg(feature = "fuzz")]
    pub(crate) fn again(&self, size: u32) -> crate::trace::Replay {
        crate::trace::Replay::edited(self.trace.key, size, self.unchanged())
    }

    /// The edits that give this very case.
    pub(super) fn unchanged(&self) -> Edits {
        self.pinned.clone()
    }
}
