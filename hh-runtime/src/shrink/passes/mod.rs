//! The default shrinker's passes. Each proposes candidates of one kind, and knows no other pass's
//! results but through the best case.

pub(super) mod branch;
pub(super) mod delete;
pub(super) mod delete_pair;
pub(super) mod descend;
pub(super) mod float;
pub(super) mod float_transfer;
pub(super) mod join;
pub(super) mod listed;
pub(super) mod number;
pub(super) mod progress;
pub(super) mod renumber;
pub(super) mod reorder;
pub(super) mod repoint;
pub(super) mod simplify;
pub(super) mod size;
pub(super) mod together;
pub(super) mod trade;
pub(super) mod transfer;
