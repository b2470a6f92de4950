//! Trying each kind of element at the end of a list, which finds a state machine's next step.

use std::rc::Rc;

use super::dice::Dice;
use super::parent::Parent;
use super::sweep::Sweep;
use crate::trace::{Edit, Kind, Replay, Trace};

/// How many elements in a row may be of a kind that has been met, before the search ends.
const MOST_REPEATS: u32 = 24;
/// The most kinds that are swept.
const MOST_KINDS: usize = 32;

/// The most elements that are dropped from the parent's list.
const MOST_DROPPED: usize = 1;

/// The cases that end one of a parent's outermost lists in two new elements.
///
/// The first is swept. The second is there because a new state may show in the coverage only once
/// something is done in it.
pub(crate) struct Endings {
    parent: Rc<Parent>,
    list: usize,
    /// How many of the list's elements stay.
    kept: usize,
    /// The kinds of element that have been met. A kind is the first branch that an element takes.
    kinds: Vec<Option<i128>>,
    repeats: u32,
}

impl Endings {
    /// The new elements take the place of the last `dropped`. `None` if no list allows that.
    pub(crate) fn new(parent: &Rc<Parent>, dropped: usize, dice: &mut Dice) -> Option<Self> {
        let (mut lists, mut end) = (Vec::new(), 0);
        for &list in &parent.lists {
            if list >= end {
                end = parent.trace.end(list);
                if let Kind::List { len, max, .. } = parent.trace.kind(list)
                    && dropped <= len.min(MOST_DROPPED)
                    && len - dropped + 2 <= max
                {
                    lists.push((list, len - dropped));
                }
            }
        }
        let &(list, kept) = dice.one_of(&lists)?;
        Some(Self { parent: Rc::clone(parent), list, kept, kinds: Vec::new(), repeats: 0 })
    }

    /// The run that gives the next case, at `size`.
    pub(crate) fn next(&mut self, size: u32, dice: &mut Dice) -> Option<Replay> {
        if self.repeats == MOST_REPEATS || self.kinds.len() == MOST_KINDS {
            return None;
        }
        self.repeats += 1;
        let (trace, mut edits) = (&self.parent.trace, self.parent.unchanged());
        let mut keys = trace.element_keys(self.list);
        keys.truncate(self.kept);
        keys.extend([dice.key(), dice.key()]);
        edits.set(trace.nodes[self.list].site, Edit::Elements(keys.into()));
        Some(Replay::edited(trace.key, size, edits))
    }

    /// Takes the trace of the latest case. If its element is of a new kind, sweeps its last number.
    pub(crate) fn sweep(&mut self, trace: &Rc<Trace>) -> Option<Sweep> {
        // All that comes before the list is unchanged, so the list has the same index.
        let element = trace.extent(trace.children(self.list).nth(self.kept)?);
        let longer = Rc::new(Parent::new(Rc::clone(trace)));
        let branch = longer.branches.iter().find(|&node| element.contains(node));
        let kind = branch.and_then(|&node| match trace.kind(node) {
            Kind::Number { value, .. } => Some(value),
            _ => None,
        });
        if self.kinds.contains(&kind) {
            return None;
        }
        self.kinds.push(kind);
        self.repeats = 0;
        let later = longer.numbers.iter().rev().position(|node| element.contains(node))?;
        Sweep::new(&longer, later)
    }
}
