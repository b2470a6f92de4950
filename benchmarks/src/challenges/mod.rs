//! Runs each library on the shrinking problems, which the test suite defines.

#[cfg(feature = "hegeltest")]
mod hegeltest;
mod hh;
#[cfg(any(feature = "proptest", feature = "quickcheck", feature = "hegeltest"))]
mod posed;
#[cfg(feature = "proptest")]
mod proptest;
#[cfg(feature = "quickcheck")]
mod quickcheck;

use hh_runtime::Shrinking::{self, Search, Tree};

use crate::problems::{Problem, Verdict};
use crate::runners::Plan;
use crate::runners::watch::{Cost, Failure};

/// One run on one problem.
pub struct Outcome {
    pub problem: &'static str,
    /// Absent if no failure was found.
    pub shrinking: Option<Cost>,
    pub is_minimal: bool,
}

impl Outcome {
    fn of<T>(problem: &Problem<T>, reported: Option<&T>, failure: Option<Failure>) -> Self {
        let is_minimal = reported.is_some_and(|value| {
            (problem.verdict)(value) == Verdict::Fails && (problem.is_minimal)(value)
        });
        Self { problem: problem.name, shrinking: failure.map(|run| run.shrinking), is_minimal }
    }
}

/// Its name, its shrinker, and a run of each problem that it can express.
pub type Entrant = (&'static str, Shrinking, fn(Plan) -> Vec<Outcome>);

pub const FOR_CHALLENGES: &[Entrant] = &[
    ("hh", Search, hh::challenges),
    ("hh, `Tree`", Tree, hh::challenges),
    #[cfg(feature = "proptest")]
    ("proptest", Search, proptest::challenges),
    #[cfg(feature = "quickcheck")]
    ("quickcheck", Search, quickcheck::challenges),
    #[cfg(feature = "hegeltest")]
    ("hegeltest", Search, hegeltest::challenges),
];

pub const FOR_FURTHER: &[Entrant] =
    &[("hh", Search, hh::further), ("hh, `Tree`", Tree, hh::further)];
