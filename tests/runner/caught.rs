//! Panics and discards that something other than the runner catches.

use std::panic::{self, catch_unwind};
use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use hh_runtime::coverage::label;
use hh_runtime::prelude::*;

use crate::{assert_says, below, config};

#[test]
fn a_passing_run_counts_the_panics_that_it_met() {
    let property = |_| (0..20).all(|_| catch_unwind(|| panic!("harmless")).is_err());
    assert_says(&config().run(below(9), property), "It met 5,120 panics");
    assert_says(&config().threads(3).run(below(9), property), "It met 5,120 panics");
    assert!(!config().run(below(9), |_| ()).to_string().contains("It met"));
}

#[test]
fn a_failure_lists_only_its_own_cases_panics() {
    let mut calls = 0;
    let report = config().run(below(9), |_| {
        calls += 1;
        calls != 200 && catch_unwind(|| panic!("harmless")).is_err()
    });
    assert!(!report.passed() && !report.to_string().contains("harmless"), "{report}");
}

#[test]
fn a_resumed_panic_does_not_get_anothers_place() {
    let report = config().run(below(9), |_| {
        let _ = catch_unwind(|| panic!("harmless"));
        panic::resume_unwind(Box::new("passed on"))
    });
    assert_says(&report, "It panicked:\n    passed on");
}

#[test]
fn a_panic_keeps_its_place_when_a_destructor_catches_another() {
    struct Tidy;
    impl Drop for Tidy {
        fn drop(&mut self) {
            let _ = catch_unwind(|| panic!("while tidying"));
        }
    }
    let (fail, line) = (|_: &Tidy| panic!("the bug"), line!());
    let report = config().run(below(9), |_| fail(&Tidy));
    assert_says(&report, &format!("It panicked at {}:{line}:", file!()));
    assert_says(&report, "while tidying");
}

#[test]
fn a_discard_that_is_caught_is_still_a_discard() {
    let run = |config: Config, is_caught: bool| {
        let kept = Mutex::new(Vec::new());
        let report = config.cases(2_000).run(below(100), |n| {
            label("before");
            let is_kept = !is_caught || catch_unwind(|| assume(n >= 5)).is_ok();
            assume(is_caught || n >= 5);
            label("after");
            kept.lock().unwrap().extend(is_kept.then_some(n));
        });
        (report.to_string(), kept.into_inner().unwrap())
    };
    assert_eq!(run(config(), true), run(config(), false));
    assert_eq!(run(config().timeout(Duration::from_secs(3_600)), true), run(config(), false));
}

#[test]
fn a_discard_in_a_task_is_no_failure_and_no_shrink() {
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    let report = config().run(below(100), |n| {
        runtime.block_on(runtime.spawn(async move { assume(n >= 60) })).unwrap();
        false
    });
    assert_eq!(report.counterexample(), Some(&60));
}

#[test]
fn a_small_thread_does_not_overflow_on_endless_recursion() {
    fn endless() -> impl Gen<Output = u32> {
        gens::lazy(endless).map(|depth| depth + 1)
    }
    if cfg!(target_os = "linux") {
        let small = thread::Builder::new().stack_size(512 << 10);
        let report = small.spawn(|| config().run(endless(), |_| ())).unwrap().join().unwrap();
        assert_says(&report, "Config::max_stack");
    }
}
