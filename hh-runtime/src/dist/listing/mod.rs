//! Listing every shrink tree of a generator, with its exact probability.
//!
//! This decides any pair of generators, however they draw, but only if their trees are few.

mod difference;
mod distribution;
mod enumerator;
mod estimate;
mod lister;
mod retries;
mod table;
mod world;

pub(crate) use difference::{Difference, smallest_difference};
pub use distribution::{Distribution, PastLimit};
pub(crate) use lister::Lister;
