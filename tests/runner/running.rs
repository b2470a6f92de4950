//! What a run calls the property with, and how often.

use std::cell::Cell;
use std::panic::catch_unwind;
use std::rc::Rc;
use std::time::Duration;

use hh_runtime::prelude::*;

use crate::{below, config};

fn drawn<G: Gen<Output: std::fmt::Debug>>(config: Config, generator: G) -> Vec<G::Output> {
    let mut values = Vec::new();
    config.check(generator, |value| values.push(value));
    values
}

#[test]
fn a_run_has_256_cases_unless_told_otherwise() {
    assert_eq!(drawn(config(), below(10)).len(), 256);
    assert_eq!(config().cases(10_001).run(below(10), |_| ()).cases(), 10_001);
}

#[test]
fn a_seed_fixes_the_cases_and_without_one_they_are_fresh() {
    let run = |config: Config| drawn(config, below(u32::MAX));
    assert_eq!(run(config()), run(config()));
    assert_ne!(run(config()), run(config().seed(2)));
    assert_ne!(run(Config::new()), run(Config::new()));
}

#[test]
fn sizes_are_spread_over_the_cases() {
    let sizes = |cases| drawn(config().cases(cases), gens::get_size());
    assert_eq!(sizes(1), [99]);
    assert_eq!(sizes(5), [0, 25, 50, 75, 99]);
    assert_eq!(sizes(250), (0..250).map(|case| case % 100).collect::<Vec<_>>());
    for cases in 2..100 {
        let sizes = sizes(cases);
        assert_eq!((sizes[0], sizes[sizes.len() - 1]), (0, 99), "{cases} cases");
    }
}

#[test]
fn a_time_budget_stands_in_for_the_count() {
    let slow = |_| std::thread::sleep(Duration::from_millis(2));
    assert_eq!(config().time(Duration::from_millis(1)).run(below(9), slow).cases(), 1);
    let hour = config().time(Duration::from_secs(3_600));
    assert_eq!(hour.clone().cases(7).run(below(9), |_| ()).cases(), 7);
    let mut calls = 0;
    let report = hour.run(below(9), |_| {
        calls += 1;
        calls < 5_000
    });
    assert_eq!(report.cases(), 5_000);
}

#[test]
fn a_property_fails_by_panic_false_or_err() {
    let at_least_7 = |n: u32| if n < 7 { Ok(()) } else { Err(n) };
    assert_eq!(config().run(below(99), |n| assert!(n < 7)).counterexample(), Some(&7));
    assert_eq!(config().run(below(99), |n| n < 7).counterexample(), Some(&7));
    assert_eq!(config().run(below(99), at_least_7).counterexample(), Some(&7));
    assert_eq!(config().run(below(99), |_| panic!("always")).counterexample(), Some(&0));
}

#[test]
fn neither_generator_nor_property_nor_value_need_cross_threads_or_be_cloned() {
    #[derive(Debug, PartialEq)]
    struct Unique(Rc<u32>);
    let (offset, calls) = (Rc::new(1), Cell::new(0));
    let report = config().run(below(99).map(move |n| Unique(Rc::new(n + *offset))), |Unique(n)| {
        calls.set(calls.get() + 1);
        *n < 50
    });
    assert_eq!(report.counterexample(), Some(&Unique(Rc::new(50))));
    assert_eq!(calls.get(), report.cases() + report.shrink_calls());
}

#[test]
fn check_panics_with_the_report() {
    let payload = catch_unwind(|| config().check(below(99), |n| n < 7)).unwrap_err();
    assert!(payload.downcast_ref::<String>().unwrap().contains("value = 7"));
}

#[test]
fn settings_that_would_test_nothing_are_errors() {
    for (report, problem) in [
        (config().cases(0).run(below(9), |_| ()), "`cases` is 0"),
        (config().time(Duration::ZERO).run(below(9), |_| ()), "`time` is zero"),
        (config().timeout(Duration::ZERO).run(below(9), |_| ()), "`timeout` is zero"),
        (config().threads(0).run(below(9), |_| ()), "`threads` is 0"),
    ] {
        assert!(!report.passed() && report.to_string().contains(problem), "{report}");
    }
}

#[test]
fn a_property_can_run_another() {
    let report = config().run(below(99), |outer| config().check(below(9), |n| outer + n < 20));
    assert_eq!(report.counterexample(), Some(&12));
    assert!(report.to_string().contains("value = 8"), "{report}");
    assert_eq!(report.to_string().matches("HH_REPLAY").count(), 1, "{report}");
}
