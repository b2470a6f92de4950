//! The bridge, both ways, against the real proptest.

#![cfg(feature = "proptest")]

mod from_strategy;
mod saving;
mod to_strategy;

use std::cell::Cell;

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed, TestCaseError, TestError, TestRunner};

fn runner(seed: u64) -> TestRunner {
    TestRunner::new(Config {
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        max_shrink_iters: 100_000,
        max_local_rejects: 100,
        ..Config::default()
    })
}

/// The value that proptest ends at, and how many calls it makes after the first failure.
fn under_proptest<S: Strategy>(
    seed: u64,
    strategy: &S,
    fails: impl Fn(&S::Value) -> bool,
) -> (S::Value, u64) {
    let calls = Cell::new(None);
    let result = runner(seed).run(strategy, |value| {
        let failed = fails(&value);
        calls.set(calls.get().map(|calls| calls + 1).or(failed.then_some(0)));
        if failed { Err(TestCaseError::fail("as planned")) } else { Ok(()) }
    });
    match result {
        Err(TestError::Fail(_, value)) => (value, calls.get().unwrap()),
        other => panic!("expected a failure, and got {other:?}"),
    }
}
