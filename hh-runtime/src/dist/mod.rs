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

// What the methods share.
mod arithmetic;
mod options;
mod report;
mod site_hash;
mod trees;

// The methods of comparison.
mod in_step;
mod listing;
mod statistics;

// Choosing among them.
mod comparison;
mod entry;

pub use arithmetic::Probability;
pub use entry::{assert_equivalent, equivalent, exact};
pub use listing::{Distribution, PastLimit};
pub use options::Options;
pub use report::{Verdict, Witness};
pub use trees::FiniteTree;
