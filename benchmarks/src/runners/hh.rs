//! hh's runner.

use std::fmt::Debug;

use hh_runtime::Report;
use hh_runtime::prelude::*;

use super::{Plan, Property, Verdict};

pub fn config(plan: Plan) -> Config {
    Config::new().cases(plan.cases).seed(plan.seed).shrinking(plan.shrinking).persist(false)
}

/// The report holds the counterexample.
pub fn run<P: Property<T>, T: Debug>(plan: Plan, generator: impl Gen<Output = T>) -> Report<T> {
    config(plan).run(generator, |value| holds(P::check(&value)))
}

#[inline(always)]
pub fn holds(verdict: Verdict) -> bool {
    if let Verdict::Discards = verdict {
        assume(false);
    }
    matches!(verdict, Verdict::Passes)
}

/// Runs a property that must hold, so that a run which stopped early is never timed.
pub fn pass<P: Property<T>, T: Debug>(plan: Plan, generator: impl Gen<Output = T>) {
    let report = run::<P, T>(plan, generator);
    assert!(report.passed() && report.cases() == plan.cases, "{report}");
}
