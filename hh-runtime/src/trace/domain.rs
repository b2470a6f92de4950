//! The values that a recorded number was allowed to take.

use crate::range::Bounds;

/// What an integer stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// A number that the user sees. Zero is at the given [widened](crate::range::Integer) value.
    Value { zero_is_min: bool },
    /// A position in some table, such as a character class or the input of `element`.
    Index,
    /// One of several equally likely branches.
    Branch,
    /// One of several weighted branches. Some between the bounds may have weight zero.
    WeightedBranch,
}

impl Role {
    pub(crate) fn is_branch(self) -> bool {
        matches!(self, Self::Branch | Self::WeightedBranch)
    }
}

/// The range and meaning of an integer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Domain {
    pub(crate) bounds: Bounds,
    pub(crate) role: Role,
}
