//! hegeltest's runner.

use std::panic::{self, AssertUnwindSafe};

use hegel::{Generator, HealthCheck, Hegel, Phase, Settings, TestCase, Verbosity};
use hh_runtime::Shrinking;

use super::{Plan, Property, Verdict};

pub fn settings(plan: Plan) -> Settings {
    let settings = Settings::from_profile("base")
        .test_cases(plan.cases)
        .seed(Some(plan.seed))
        .database(None)
        .print_blob(false)
        .verbosity(Verbosity::Quiet)
        .suppress_health_check(HealthCheck::all());
    if plan.shrinking == Shrinking::Off { settings.phases([Phase::Generate]) } else { settings }
}

pub fn run<P: Property<T>, T>(plan: Plan, generator: impl Generator<T>) -> Option<T> {
    run_with(settings(plan), generator, |value, _| P::check(value))
}

/// Gives the counterexample, if `property` fails.
pub fn run_with<T>(
    settings: Settings,
    generator: impl Generator<T>,
    property: impl Fn(&T, &TestCase) -> Verdict,
) -> Option<T> {
    // The runner ends by replaying its counterexample, and then panics.
    let mut last_failure = None;
    let test = |tc: TestCase| {
        let value = tc.draw_silent(&generator);
        match property(&value, &tc) {
            Verdict::Passes => {}
            Verdict::Discards => tc.reject(),
            Verdict::Fails => {
                last_failure = Some(value);
                panic!("failed");
            }
        }
    };
    let ending =
        panic::catch_unwind(AssertUnwindSafe(|| Hegel::new(test).settings(settings).run()));
    match ending {
        Err(panic) if last_failure.is_none() => panic::resume_unwind(panic),
        _ => last_failure,
    }
}
