//! Trying the small values of one number in turn, which finds a magic byte for certain.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::parent::Parent;
use crate::trace::{Edit, Kind, Replay};

/// How many values are tried.
const VALUES: i128 = 256;

/// The cases that differ from a parent in one integer alone.
pub(crate) struct Sweep {
    parent: Rc<Parent>,
    node: usize,
    values: RangeInclusive<i128>,
}

impl Sweep {
    /// Sweeps the number that has `later` others after it, if there is one and it is an integer.
    pub(crate) fn new(parent: &Rc<Parent>, later: usize) -> Option<Self> {
        let &node = parent.numbers.iter().nth_back(later)?;
        let Kind::Number { domain, .. } = parent.trace.kind(node) else { return None };
        let bounds = domain.bounds;
        let first = bounds.origin.saturating_sub(VALUES / 2).max(bounds.lo);
        let values = first..=first.saturating_add(VALUES - 1).min(bounds.hi);
        Some(Self { parent: Rc::clone(parent), node, values })
    }

    /// The run that gives the next case, at `size`.
    pub(crate) fn next(&mut self, size: u32) -> Option<Replay> {
        let (trace, mut edits) = (&self.parent.trace, self.parent.unchanged());
        edits.set(trace.nodes[self.node].site, Edit::Number(self.values.next()?));
        Some(Replay::edited(trace.key, size, edits))
    }
}
