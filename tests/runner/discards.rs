//! Discards, and generators that run away or are misused.

use std::panic::catch_unwind;

use hh_runtime::prelude::*;

use crate::{assert_says, below, config};

#[test]
fn discarded_cases_are_replaced() {
    let mut kept = 0;
    let report = config().run(below(4), |n| {
        assume(n == 0);
        kept += 1;
    });
    assert_eq!((report.passed(), report.cases(), kept), (true, 256, 256));
    assert!(report.discards() > 500, "{report}");
}

#[test]
fn a_case_that_is_discarded_at_its_size_tries_others() {
    assert!(config().cases(5).run(gens::get_size(), |size| assume(size == 60)).passed());
}

#[test]
fn a_short_run_may_discard_far_more_than_its_ratio() {
    assert!(config().cases(3).run(below(50), |n| assume(n == 0)).passed());
}

#[test]
fn a_steady_rate_of_discards_survives_a_long_run() {
    let element = gen_proc!(proc () -> do {
        n <- gens::int() -< 0..50_u8;
        if n == 0 { gens::discard() -< () } else { return n }
    });
    let report = config().cases(20_000).run(gens::vec(element).with(32), |_| ());
    assert!(report.passed() && report.discards() > 15_000, "{report}");
}

#[test]
#[ignore = "takes a minute in a debug build"]
fn a_filter_on_elements_survives_a_million_cases() {
    let vectors = gens::vec(below(50).filter(|&n| n != 0)).with(32);
    assert!(config().cases(1_000_000).run(vectors, |_| ()).passed());
}

#[test]
fn giving_up_names_who_discarded_and_how_often() {
    let (report, line) = (config().run(below(9).filter(|&n| n > 9), |_| ()), line!());
    assert!(!report.passed() && report.counterexample().is_none());
    assert_says(&report, "gave up after 0 cases");
    assert_says(&report, &format!("`filter` at {}:{line}:", file!()));
    assert_says(&report, "discarded 100.0% of the 1,001 cases drawn");

    let (report, line) = (config().run(below(9), |_| assume(false)), line!());
    assert_says(&report, &format!("`assume` at {}:{line}:", file!()));
}

#[test]
fn the_ratio_can_be_raised() {
    let run = |config: Config| config.run(below(30), |n| assume(n == 0));
    assert_says(&run(config()), "gave up");
    assert!(run(config().max_discard_ratio(100)).passed());
}

#[test]
fn assume_outside_a_property_says_so() {
    let payload = catch_unwind(|| assume(false)).unwrap_err();
    assert!(payload.downcast_ref::<&str>().unwrap().contains("not running a property"));
}

#[test]
fn endless_recursion_is_a_report() {
    fn endless() -> impl Gen<Output = u32> {
        gens::lazy(endless).map(|depth| depth + 1)
    }
    assert_says(&config().run(endless(), |_| ()), "Config::max_stack");
}

#[test]
fn the_limit_on_elements_is_stated_and_adjustable() {
    let run = |config: Config, len: usize| config.run(gens::vec(below(2)).with(len), |_| ());
    assert_says(&run(config(), usize::MAX / 2), "limit of 10000000 elements");
    assert_says(&run(config().max_elements(9), 10), "Config::max_elements");
    assert!(run(config().max_elements(10), 10).passed());
}

#[test]
fn a_generator_that_is_misused_or_panics_is_blamed() {
    let misused = config().run(below(0), |_| ());
    assert_says(&misused, "could not be tested");
    assert_says(&misused, "`int` at");

    let broken = config().run(below(9).map(|n| 10 / n), |_| ());
    assert!(!broken.passed() && broken.counterexample().is_none());
    assert_says(&broken, "Its generator panicked at");
}
