//! The smallest failing case so far, and what the passes often ask about it.

use std::cell::OnceCell;
use std::rc::Rc;

use super::measure;
use crate::trace::{Edits, Kind, Trace};

/// A failing case, with answers that are worked out at most once.
pub(super) struct Best {
    pub(super) trace: Rc<Trace>,
    pub(super) bulk: usize,
    /// The edits that hold every site to its value.
    pub(super) pins: Edits,
    outline: OnceCell<CaseOutline>,
}

/// Where the nodes of interest lie, in order. Without it each list would search the whole case.
#[derive(Default)]
pub(super) struct CaseOutline {
    /// The integers that are not at their origin.
    pub(super) raised: Vec<usize>,
    /// The loops, and the lists that allow only one length, each with that length.
    pub(super) fixed_lists: Vec<(usize, usize)>,
    /// Whether any number, branch or length has a simpler one.
    pub(super) is_above_simplest: bool,
    /// Whether any site has listed shrinks, of which the trace does not say if any are left.
    pub(super) has_paths: bool,
    pub(super) has_floats: bool,
}

impl Best {
    pub(super) fn new(trace: Trace, bulk: usize) -> Self {
        let trace = Rc::new(trace);
        Self { pins: Edits::pinned(Rc::clone(&trace)), trace, bulk, outline: OnceCell::new() }
    }

    pub(super) fn outline(&self) -> &CaseOutline {
        self.outline.get_or_init(|| {
            let (case, mut outline) = (&*self.trace, CaseOutline::default());
            for node in case.all() {
                let Some(kind) = case.editable(node) else { continue };
                let is_raised = measure::is_above_simplest(kind);
                outline.is_above_simplest |= is_raised;
                match kind {
                    Kind::Number { .. } if is_raised => outline.raised.push(node),
                    Kind::List { min, max, .. } if min == max => {
                        outline.fixed_lists.push((node, min))
                    }
                    Kind::Float { .. } => outline.has_floats = true,
                    Kind::Path(_) => outline.has_paths = true,
                    Kind::Loop => outline.fixed_lists.push((node, case.children(node).count())),
                    _ => {}
                }
            }
            outline
        })
    }
}
