//! The default shrinker's passes. Each proposes candidates of one kind, and knows no other pass's
//! results but through the best case.

pub(super) mod branch;
pub(super) mod column;
pub(super) mod count_up;
pub(super) mod delete;
pub(super) mod delete_kind;
pub(super) mod delete_pair;
pub(super) mod descend;
pub(super) mod float;
pub(super) mod float_pair;
pub(super) mod gather;
pub(super) mod grow;
pub(super) mod join;
pub(super) mod listed;
pub(super) mod number;
pub(super) mod progress;
pub(super) mod raise;
pub(super) mod renumber;
pub(super) mod reorder;
pub(super) mod repoint;
pub(super) mod scale;
pub(super) mod shift;
pub(super) mod simplify;
pub(super) mod size;
pub(super) mod text;
pub(super) mod together;
pub(super) mod trade;
pub(super) mod transfer;
pub(super) mod widen;
