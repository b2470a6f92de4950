//! Each library's own runner, with saving off, behind one signature.
//!
//! A `run` returns the counterexample that the library reports, if it finds one.

pub mod defaults;
#[cfg(feature = "hegeltest")]
pub mod hegeltest;
pub mod hh;
pub mod observers;
#[cfg(feature = "proptest")]
pub mod proptest;
#[cfg(feature = "quickcheck")]
pub mod quickcheck;
pub mod watch;

use hh_runtime::Shrinking;

pub use crate::problems::Verdict;

#[derive(Clone, Copy)]
pub struct Plan {
    pub cases: u64,
    pub seed: u64,
    /// The peers have one shrinker each, which runs unless this is `Off`.
    pub shrinking: Shrinking,
}

impl Plan {
    pub fn new(cases: u64, seed: u64) -> Self {
        Self { cases, seed, shrinking: Shrinking::Search }
    }
}

impl Verdict {
    pub fn holds(condition: bool) -> Self {
        if condition { Self::Passes } else { Self::Fails }
    }
}

/// A property is a type, not a closure, because quickcheck takes only plain functions.
pub trait Property<T>: 'static {
    fn check(value: &T) -> Verdict;
}
