//! The default shrinker, through the runner.

mod endless;
mod kinds;
mod large;
mod minimal;
mod problems;
mod rules;
mod scale;

use std::fmt::Debug;

use hh_runtime::prelude::*;

/// What a run ended on, and what the property was given on the way.
struct Shrunk<B> {
    smallest: B,
    /// The first failing case, and then every case after it.
    seen: Vec<B>,
}

fn shrink<B: Clone + Debug>(
    seed: u64,
    generator: impl Gen<Output = B>,
    holds: impl Fn(&B) -> bool,
) -> Shrunk<B> {
    let mut seen = Vec::new();
    let report = config(seed).run(generator, |case| {
        if !seen.is_empty() {
            seen.push(case.clone());
        }
        let held = holds(&case);
        if seen.is_empty() && !held {
            seen.push(case);
        }
        held
    });
    let smallest = report.counterexample().unwrap_or_else(|| panic!("seed {seed}: {report}"));
    Shrunk { smallest: smallest.clone(), seen }
}

fn config(seed: u64) -> Config {
    Config::new().seed(seed).cases(10_000).persist(false)
}
