//! hegeltest's runner.

use std::panic::{self, AssertUnwindSafe};

use hegel::{Generator, HealthCheck, Hegel, Phase, Settings, TestCase, Verbosity};
use hh_runtime::Shrinking;

use super::{Plan, Property, Verdict};

pub fn run<P: Property<T>, T>(plan: Plan, generator: impl Generator<T>) -> Option<T> {
    let mut settings = Settings::from_profile("base")
        .test_cases(plan.cases)
        .seed(Some(plan.seed))
        .database(None)
        .print_blob(false)
        .verbosity(Verbosity::Quiet)
        .suppress_health_check(HealthCheck::all());
    if plan.shrinking == Shrinking::Off {
        settings = settings.phases([Phase::Generate]);
    }
    // The runner ends by replaying its counterexample, and then panics.
    let mut last_failure = None;
    let test = |tc: TestCase| {
        let value = tc.draw_silent(&generator);
        match P::check(&value) {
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
