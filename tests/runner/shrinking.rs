//! The runner's side of shrinking: budgets, other bugs, flakiness and notes.

use std::cell::Cell;
use std::sync::Mutex;
use std::time::Duration;
use std::{fmt, panic};

use hh_runtime::prelude::*;
use hh_runtime::{Opaque, note};

use crate::{assert_says, below, config};

#[test]
fn shrinking_keeps_to_the_first_bug_and_lists_the_others() {
    let report = config().run(below(1_000_000), |n| {
        assert!(n < 1_000, "large: {n}");
        assert!(n != 0, "zero");
        n < 10
    });
    assert_eq!(report.counterexample(), Some(&1_000));
    assert_says(&report, "large: 1000\n");
    assert_eq!(report.to_string().matches(": zero\n").count(), 1, "{report}");
    assert_eq!(report.to_string().matches("    returned false\n").count(), 1, "{report}");
}

#[test]
fn a_shrink_that_assume_rejects_is_no_counterexample() {
    let report = config().run(below(1_000), |n| {
        assume(n >= 10);
        false
    });
    assert_eq!(report.counterexample(), Some(&10));
}

#[test]
fn a_shrink_on_which_the_generator_panics_is_skipped() {
    let nonzero = below(1 << 30).map(|n| n.checked_sub(1).expect("not zero") + 1);
    assert_eq!(config().run(nonzero, |_| false).counterexample(), Some(&1));
}

#[test]
fn a_spent_budget_gives_the_best_so_far() {
    let run = |config: Config| config.run(below(1 << 30), |n| n < 12_345);
    let drawn = *run(config().shrinking(Shrinking::Off)).counterexample().unwrap();

    let report = run(config().shrinking(Shrinking::Tree).max_shrink_calls(5));
    assert!((12_346..drawn).contains(report.counterexample().unwrap()), "{report}");
    assert_says(&report, "its budget of 5 calls");

    let report = run(config().max_shrink_time(Duration::ZERO));
    assert_eq!(report.counterexample(), Some(&drawn));
    assert_says(&report, "Config::max_shrink_time");
}

#[test]
fn a_failure_that_does_not_repeat_keeps_its_value_and_message() {
    let (mut calls, mut culprit) = (0, None);
    let report = config().run(below(1_000), |n| {
        calls += 1;
        if calls == 3 {
            culprit = Some(n);
            panic!("only once");
        }
    });
    assert!(!report.passed());
    assert_eq!(report.counterexample(), culprit.as_ref());
    assert_says(&report, "only once");
    assert_says(&report, "flaky");
}

#[test]
fn a_failure_that_breaks_every_later_case_is_the_one_reported() {
    let (lock, mut culprit) = (Mutex::new(()), None);
    let report = config().run(below(1_000_000), |n| {
        let _held = lock.lock().unwrap();
        culprit = Some(n);
        assert!(n < 1_000, "the real bug");
    });
    assert_eq!(report.counterexample(), culprit.as_ref());
    assert_says(&report, ":\n    the real bug\n");
    assert_says(&report, "flaky");
    assert_says(&report, "PoisonError");
}

#[test]
fn a_panic_that_an_earlier_case_caught_is_not_taken_for_the_failure() {
    let report = config().cases(100_000).run(below(1_000_000), |n| {
        if n >= 999_000 {
            panic::resume_unwind(Box::new("passed on"));
        }
        assert!(panic::catch_unwind(|| panic!("harmless")).is_err());
    });
    assert_eq!(report.counterexample(), Some(&999_000));
    assert!(!report.to_string().contains("flaky"), "{report}");
}

#[test]
fn a_generator_with_state_does_not_hide_the_failure() {
    let is_first = Cell::new(true);
    let report = config().run(below(9).filter(|_| is_first.replace(false)), |_| panic!("seen"));
    assert_says(&report, "seen");
    assert_says(&report, "flaky");
}

#[test]
fn notes_are_made_only_for_the_first_and_the_smallest_failure() {
    let made = Cell::new(0);
    let run = |limit: u32| {
        config().run(below(1_000), |n| {
            note(|| format!("note {} on {n}", made.replace(made.get() + 1)));
            n < limit
        })
    };
    assert!(run(1_000).passed() && made.get() == 0);
    let report = run(10);
    assert_says(&report, "Notes:\n    note 1 on 10\n\n");
    assert_eq!(made.get(), 2);
}

#[test]
fn a_value_without_debug_shrinks() {
    struct Secret(u32);
    let report = config().run(below(99).map(Secret).map(Opaque), |Opaque(secret)| secret.0 < 7);
    assert_eq!(report.counterexample().map(|Opaque(secret)| secret.0), Some(7));
    assert_says(&report, "Secret>");
}

#[test]
fn a_debug_that_panics_does_not_lose_the_counterexample() {
    struct Shy(u32);
    impl fmt::Debug for Shy {
        fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
            panic!("do not look")
        }
    }
    let report = config().run(below(99).map(Shy), |shy| shy.0 < 7);
    assert_eq!(report.counterexample().map(|shy| shy.0), Some(7));
    assert_says(&report, "`Debug` panicked");
}

#[test]
fn a_case_that_returns_after_its_timeout_fails() {
    let config = config().timeout(Duration::from_millis(200)).shrinking(Shrinking::Off);
    let report = config.run(below(1), |_| std::thread::sleep(Duration::from_millis(201)));
    assert_says(&report, "ran past its timeout of 200ms");
}
