//! How long a pass may go on without a gain, in a part of a case that is large.
//!
//! Each candidate costs a run of the whole generator. Trying every node of a large case would
//! therefore take quadratic time, and mostly shows only that its nodes are all alike.

use crate::trace::{Kind, Trace};

/// The most nodes in a part of a case whose tries are not rationed.
const SMALL: usize = 64;
/// A list with fewer elements than this is looked at one element at a time, however large they are.
const FEW_ELEMENTS: usize = 4;
/// How many ordinary candidates a rejected one counts for. It tells nothing about the property.
const REJECTION_COST: usize = 8;

/// What a pass may spend since its last gain. It gives up once it has spent both.
#[derive(Clone, Copy)]
pub(super) struct Ration {
    pub(super) tries: usize,
    /// Each try counts for as many as the case has.
    pub(super) nodes: usize,
}

/// What the search has spent so far, in the units of a [`Ration`].
#[derive(Clone, Copy, Default)]
pub(super) struct Spent {
    pub(super) tries: usize,
    nodes: usize,
}

impl Spent {
    pub(super) fn add_try(&mut self, nodes: usize, is_rejected: bool) {
        self.tries += 1;
        self.nodes =
            self.nodes.wrapping_add(if is_rejected { REJECTION_COST * nodes } else { nodes });
    }

    pub(super) fn later_of(self, other: Self) -> Self {
        if self.tries > other.tries { self } else { other }
    }

    pub(super) fn exceeds(self, ration: Ration, since: Self) -> bool {
        self.tries - since.tries >= ration.tries
            && self.nodes.wrapping_sub(since.nodes) >= ration.nodes
    }
}

pub(super) fn is_large(nodes: usize) -> bool {
    nodes > SMALL
}

/// Whether node `index` is a large list or a large recursive value, whose nodes share one ration.
pub(super) fn is_large_collection(case: &Trace, index: usize) -> bool {
    is_large(case.nodes[index].inner() as usize)
        && match case.kind(index) {
            Kind::List { .. } | Kind::Loop => case.children(index).nth(FEW_ELEMENTS - 1).is_some(),
            Kind::Scope { place, .. } => {
                let is_alike = |inner| case.scope(inner).is_some_and(|(_, other)| other == place);
                (index + 1..case.end(index)).any(is_alike)
            }
            _ => false,
        }
}
