//! Exact distributions, and proofs that two generators are equivalent.
//!
//! Rewrite a generator for speed or clarity, and let a test say whether anything that contains it
//! could tell the difference.
//!
//! ```
//! use hh_runtime::dist::{assert_equivalent, equivalent};
//! use hh_runtime::prelude::*;
//!
//! let both = arrow::fanout(gens::flip((1, 2)), gens::flip((1, 3))).map(|(x, y)| x && y);
//! assert_equivalent(&both, &gens::flip((1, 6)), [()]);
//!
//! // The same values, but only one of them shrinks.
//! assert!(equivalent(&gens::boolean(), &gens::flip(0.5), [()]).is_different());
//! ```
//!
//! Values are compared with `==`, so `0.0` and `-0.0` are one value. Values that do not equal
//! themselves, such as NaN and anything that holds one, are the same when `Debug` prints them alike.
//! A generator's closures must give the same result for the same argument.

// Every function in these modules is generic or `#[inline]`, so only crates that use `dist` generate
// code for it. Otherwise it would take a fifth of this crate's debug build.
mod budget;
mod comparison;
mod difference;
mod distribution;
mod enumerator;
mod event;
mod forest;
mod interval;
mod natural;
mod options;
mod probability;
mod retries;
mod scout;
mod statistics;
mod subject;
mod tally;
mod values;
mod verdict;
mod witness;
mod world;

use std::fmt::Debug;

pub use distribution::{Distribution, PastLimit};
pub use forest::FiniteTree;
pub use options::Options;
pub use probability::Probability;
pub use verdict::Verdict;
pub use witness::Witness;

use crate::Gen;

/// The distribution of `generator` on `input`, over whole shrink trees, at size 99.
///
/// ```
/// # use hh_runtime::{dist, prelude::*};
/// let dice = arrow::fanout(gens::int(), gens::int()).map(|(a, b): (u8, u8)| a + b);
/// let sums = dist::exact(&dice, 1..=6)?;
/// assert_eq!(sums.probability(&7), (1, 6));
/// assert_eq!(sums.probability_that(|&sum| sum > 10), (1, 12));
/// # Ok::<(), dist::PastLimit>(())
/// ```
///
/// # Errors
///
/// If the outcomes are endless, or too many for [`Options::limit`].
///
/// # Panics
///
/// If any draw or shrink gives a generator bad input, such as an empty range.
pub fn exact<A: Clone, B: PartialEq + Debug>(
    generator: &impl Gen<A, Output = B>,
    input: A,
) -> Result<Distribution<B>, PastLimit> {
    Options::new().exact(generator, input)
}

/// Decides whether one generator can stand in for another, on these inputs.
///
/// If they are [equal](Verdict::is_equal), then in every context that gives them only these inputs,
/// at the sizes that the verdict names, they test the same values and reach the same results under
/// [`Shrinking::Tree`](crate::Shrinking::Tree), with the same probabilities. The default shrinker
/// looks beyond the tree, and may end elsewhere.
///
/// The inputs are compared together, on one sample, because shrinking changes a generator's input
/// and keeps its sample. For generators that take no input, pass `[()]`.
///
/// # Panics
///
/// If there are no inputs, or as [`exact`] does.
#[track_caller]
pub fn equivalent<A: Clone + Debug, B: PartialEq + Debug>(
    left: &impl Gen<A, Output = B>,
    right: &impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
) -> Verdict {
    Options::new().equivalent(left, right, inputs)
}

/// Asserts that two generators are proved [`equivalent`].
///
/// # Panics
///
/// With the verdict, if they are different or it is not decided. To accept the latter, see
/// [`Options::allow_undecided`].
#[track_caller]
pub fn assert_equivalent<A: Clone + Debug, B: PartialEq + Debug>(
    left: &impl Gen<A, Output = B>,
    right: &impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
) {
    Options::new().assert_equivalent(left, right, inputs);
}
