//! Labels, and the test behind `cover`.

use hh_runtime::coverage::{classify, collect, cover, label};
use hh_runtime::prelude::*;

use crate::{assert_says, below, config};

#[test]
fn a_case_counts_once_in_a_class() {
    let report = config().cases(100).run(gens::get_size(), |size| {
        label("any");
        label("any");
        classify("small", size < 25);
        classify("huge", size > 99);
    });
    let table = "Property `coverage::a_case_counts_once_in_a_class` passed 100 cases (seed 1).

    any    100.0%  ████████████████████
    small   25.0%  █████···············
    huge     0.0%  ····················";
    assert_eq!(report.to_string(), table);
}

#[test]
fn each_collect_has_its_own_table_with_numbers_in_order() {
    let line = line!();
    let report = config().cases(100).run(gens::get_size(), |size| {
        collect(size % 2 * 10);
        collect(if size < 25 { 2 } else { 10 });
    });
    let place = |below: u32| format!("{}:{}:9", file!(), line + below);
    let tables = format!(
        "
    `collect` at {}:
    0    50.0%  ██████████··········
    10   50.0%  ██████████··········

    `collect` at {}:
    2    25.0%  █████···············
    10   75.0%  ███████████████·····",
        place(2),
        place(3)
    );
    assert_says(&report, &tables);
}

#[test]
fn a_discarded_case_counts_nowhere() {
    let report = config().run(below(10), |n| {
        classify("odd", n % 2 == 1);
        label("drawn");
        assume(n % 2 == 0);
    });
    assert_says(&report, "odd      0.0%");
    assert_says(&report, "drawn  100.0%");
}

#[test]
fn a_class_that_is_too_rare_fails_the_run() {
    let report = config().run(below(100), |n| cover(20, "one digit", n < 10));
    assert!(!report.passed() && report.counterexample().is_none());
    assert_says(&report, "too rare: needs 20%");
    assert_says(&report, "HH_SEED=1 cargo test");
}

/// A false alarm has a chance of under 4 in 10⁸.
#[test]
fn a_close_call_runs_on_until_it_is_decided() {
    for seed in 0..20 {
        let run =
            |share| config().seed(seed).cases(5).run(below(100), |n| cover(50, "", n < share));
        let (enough, too_few) = (run(50), run(44));
        assert!(enough.passed() && !too_few.passed(), "{enough}\n{too_few}");
        assert!(enough.cases() > 1_000 && too_few.cases() > 500, "{enough}\n{too_few}");
    }
}

#[test]
fn a_clear_call_takes_no_further_cases() {
    assert_eq!(config().run(below(2), |n| cover(5, "zero", n == 0)).cases(), 256);
}

#[test]
fn a_bug_in_the_further_cases_is_found() {
    let report = config().cases(1).run(below(100), |n| {
        cover(50, "low", n < 50);
        n != 77
    });
    assert_eq!(report.counterexample(), Some(&77));
}

#[test]
fn a_percentage_out_of_range_is_named() {
    for percent in [-1.0, 101.0, f64::NAN] {
        let report = config().run(below(2), |_| cover(percent, "all", true));
        assert_says(&report, &format!("from 0 to 100, but was given {percent}"));
    }
}

#[test]
fn a_long_table_is_cut_unless_it_is_wanted_whole() {
    let run = |config: Config| config.cases(100).run(gens::get_size(), collect);
    assert_says(&run(config()), "and 70 rarer labels");
    assert_eq!(run(config().full(true)).to_string().matches("1.0%").count(), 100);
}
