//! Bugs that lie at the top of a score, and each library's search for them.

#[cfg(feature = "hegeltest")]
mod hegeltest;
mod hh;
mod problems;

pub use problems::Problem;

use crate::runners::Plan;

type Run = fn(Problem, Plan);

/// hh with no `target`, and then each library with its own.
pub const SEARCHES: &[(&str, Run)] = &[
    ("hh, no `target`", hh::run::<false>),
    ("hh", hh::run::<true>),
    #[cfg(feature = "hegeltest")]
    ("hegeltest", hegeltest::run),
];
