//! Exact arithmetic on probabilities.

mod interval;
mod natural;
mod probability;

pub(crate) use interval::{Interval, Question};
pub(crate) use natural::Natural;
pub use probability::Probability;
