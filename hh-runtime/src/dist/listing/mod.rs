//! Listing every shrink tree of a generator, with its exact probability.
//!
//! This decides any pair of generators, however they draw, but only if their trees are few.

mod difference;
mod distribution;
mod enumerator;
mod estimate;
mod lister;
mod proof;
mod retries;
mod table;
mod world;

pub use distribution::{Distribution, PastLimit};
pub(crate) use proof::{Listings, Unequal};
