//! The runner, in this process and through real `cargo test` processes.

mod caught;
mod coverage;
mod discards;
#[cfg(unix)]
mod processes;
mod reading;
mod running;
mod shrinking;
mod threads;
mod unruly;

use hh_runtime::Report;
use hh_runtime::prelude::*;

/// Seeded, and leaves no files.
fn config() -> Config {
    Config::new().seed(1).persist(false)
}

fn below(limit: u32) -> impl Gen<Output = u32> + Sync {
    gens::int().with(0..limit)
}

#[track_caller]
fn assert_says<B>(report: &Report<B>, expected: &str) {
    assert!(report.to_string().contains(expected), "no {expected:?} in:\n{report}");
}
