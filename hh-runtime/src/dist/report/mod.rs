//! The result of a comparison, as data and as text.

mod text;
mod verdict;
mod witness;

pub(crate) use text::abridged;
pub use verdict::Verdict;
pub(crate) use verdict::{Judgement, Sizes};
pub use witness::Witness;
pub(crate) use witness::{Evidence, WitnessRow};
