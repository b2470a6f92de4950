//! proptest's runner.

use std::fmt::Debug;

use hh_runtime::Shrinking;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestError, TestRunner};

use super::{Plan, Property, Verdict};

pub fn run<P: Property<T>, T: Debug>(plan: Plan, strategy: impl Strategy<Value = T>) -> Option<T> {
    let cases = u32::try_from(plan.cases).expect("proptest counts cases in a u32");
    let mut config = ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(plan.seed),
        failure_persistence: None,
        // As many as hh and quickcheck allow. The default would give up far sooner.
        max_global_rejects: cases.saturating_mul(10),
        ..ProptestConfig::default()
    };
    if plan.shrinking == Shrinking::Off {
        config.max_shrink_iters = 0;
    }
    let result = TestRunner::new(config).run(&strategy, |value| match P::check(&value) {
        Verdict::Passes => Ok(()),
        Verdict::Discards => Err(TestCaseError::reject("discarded")),
        Verdict::Fails => Err(TestCaseError::fail("failed")),
    });
    match result {
        Err(TestError::Fail(_, value)) => Some(value),
        Ok(()) | Err(TestError::Abort(_)) => None,
    }
}
