//! Drawing and shrinking values of a derived type.

use std::fmt::Debug;

use hh_runtime::prelude::*;

pub const SHRINKERS: [Shrinking; 2] = [Shrinking::Search, Shrinking::Tree];

/// What the seeds `0..300` give at `size`.
pub fn samples<T: Arbitrary>(size: u32) -> Vec<T> {
    (0..300).map(|seed| any().sample(seed, size, ()).expect("nothing is discarded")).collect()
}

/// Asserts that each of ten seeded runs ends at a value that prints as one of `expected`.
#[track_caller]
pub fn assert_shrinks_to<T: Arbitrary + Debug>(
    shrinking: Shrinking,
    fails: impl Fn(&T) -> bool,
    expected: &[&str],
) {
    for seed in 0..10 {
        let config = Config::new().cases(5_000).seed(seed).persist(false).shrinking(shrinking);
        let report = config.run(any::<T>(), |value| !fails(&value));
        let found = format!("{:?}", report.counterexample().expect("a failure is found"));
        assert!(expected.contains(&&*found), "{shrinking:?} with seed {seed} gave {found}");
    }
}
