//! A problem or two for each kind of move that shrinking needs.
//!
//! Many restate cases from the shrink-quality suites of Hypothesis and hegel-rust. What is smallest
//! follows the order in `docs/shrinking.md`, which is not always theirs.

/// Makes a test of each `name: generator, failing condition => smallest case, most calls;`, and a
/// slow one that runs them all on more seeds.
///
/// The smallest case is given by its `Debug` text, or by a function that recognises it.
macro_rules! problems {
    ($($name:ident: $generator:expr, $fails:expr => $smallest:expr, $calls:literal;)+) => {
        $(mod $name {
            use super::*;

            pub(super) fn check(seeds: std::ops::Range<u64>) {
                let name = stringify!($name);
                crate::kinds::assert_ends_on(name, seeds, &$generator, $fails, &$smallest, $calls);
            }
        })+

        $(#[test]
        fn $name() {
            $name::check(0..1);
        })+

        #[test]
        #[ignore = "slow"]
        fn on_twenty_seeds() {
            $($name::check(0..20);)+
        }
    };
}

mod branches;
mod collections;
mod floats;
mod integers;
mod machines;
mod repeats;
mod sizeable;
mod text;

use std::fmt::Debug;
use std::ops::Range;

use hh_runtime::prelude::*;

use crate::config;

trait Smallest<T> {
    fn is(&self, case: &T) -> bool;
}

impl<T: Debug> Smallest<T> for &str {
    fn is(&self, case: &T) -> bool {
        format!("{case:?}") == *self
    }
}

/// Recognises any of several cases that are equally good.
struct AnyWhere<T>(fn(&T) -> bool);

impl<T> Smallest<T> for AnyWhere<T> {
    fn is(&self, case: &T) -> bool {
        self.0(case)
    }
}

/// Asserts that at most one seed in twenty ends elsewhere, and that none takes too many calls.
fn assert_ends_on<T: Debug>(
    name: &str,
    seeds: Range<u64>,
    generator: &dyn Gen<Output = T>,
    fails: fn(&T) -> bool,
    smallest: &dyn Smallest<T>,
    most_calls: u64,
) {
    let mut misses = Vec::new();
    for seed in seeds.clone() {
        let report = config(seed).cases(200_000).run(generator, |case| !fails(&case));
        let case = report.counterexample().unwrap_or_else(|| panic!("{name}, {seed}: {report}"));
        if !smallest.is(case) {
            misses.push(format!("seed {seed}: {case:?}"));
        }
        let calls = report.shrink_calls();
        assert!(calls <= most_calls, "{name}, {seed}: {calls} calls");
    }
    assert!(misses.len() <= seeds.count() / 20, "{name} ends on\n{}", misses.join("\n"));
}
