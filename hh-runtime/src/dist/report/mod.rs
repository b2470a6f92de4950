//! The result of a comparison, as data and as text.

mod bound;
mod parting;
mod status;
mod text;
mod verdict;
mod witness;

pub(crate) use bound::{Agreement, distance_after};
pub(crate) use parting::{Parting, PartingCause};
pub(crate) use status::StatusLine;
pub(crate) use text::abridged;
pub use verdict::Verdict;
pub(crate) use verdict::{Answer, Knowledge, Proof, Sizes};
pub use witness::Witness;
pub(crate) use witness::{Evidence, WitnessRow};
