//! A new case while it is being made.

use std::ops::Range;

use super::dice::Dice;
use super::parent::Parent;
use super::strides::Strides;
use crate::trace::{Edit, Edits};

/// The edits so far, and all that a mutation needs to add more.
pub(super) struct Mutant<'a> {
    pub(super) parent: &'a Parent,
    /// Another case, from which parts may be taken.
    pub(super) donor: Option<&'a Parent>,
    pub(super) edits: Edits,
    pub(super) dice: &'a mut Dice,
    pub(super) strides: &'a mut Strides,
}

impl Mutant<'_> {
    /// Edits the parent's node `index`.
    pub(super) fn set(&mut self, index: usize, edit: Edit) {
        self.edits.set(self.parent.trace.nodes[index].site, edit);
    }

    /// Makes the sites of these nodes of `donor` give what they gave there.
    pub(super) fn import(&mut self, donor: &Parent, nodes: Range<usize>) {
        for node in nodes {
            if let Some(edit) = donor.trace.as_edit(node) {
                self.edits.set(donor.trace.nodes[node].site, edit);
            }
        }
    }
}
