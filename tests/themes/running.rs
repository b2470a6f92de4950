//! Themed cases in the runner: threads, discards, limits and coverage.

use std::sync::Mutex;

use hh_runtime::coverage::{classify, cover};
use hh_runtime::prelude::*;

use crate::{config, drawn};

type Pair = (u64, u64);

fn is_echo((a, b): Pair) -> bool {
    a == b && (1 << 20..1 << 63).contains(&a)
}

#[test]
fn threads_and_watched_runs_have_the_cases_of_one_thread() {
    let config = || config(1).cases(1_000).max_size(300);
    let mut alone = drawn(config(), any::<Vec<String>>());
    let watched = config().timeout(std::time::Duration::from_secs(600));
    assert_eq!(drawn(watched, any::<Vec<String>>()), alone);

    let together = Mutex::new(Vec::new());
    config().threads(3).check(any::<Vec<String>>(), |value| together.lock().unwrap().push(value));
    let mut together = together.into_inner().unwrap();
    together.sort();
    alone.sort();
    assert_eq!(together, alone);
}

#[test]
fn discards_that_only_a_theme_causes_never_end_a_run() {
    let report =
        config(1).cases(20_000).max_discard_ratio(0).run(any(), |pair| assume(!is_echo(pair)));
    assert!(report.passed() && report.cases() == 20_000 && report.discards() > 1_000, "{report}");
}

#[test]
fn a_themed_case_that_outgrows_the_limits_is_drawn_again() {
    let lists = gens::vec(gens::vec(gens::boolean()).with(0..=9)).with(100);
    let mut calls = 0;
    config(1).hunt(Hunt::All).max_elements(750).check(lists, |_| calls += 1);
    assert_eq!(calls, 256);
}

/// Plain cases are echoes less than once in 10,000, and themed ones over once in 20.
#[test]
fn cover_decides_on_plain_cases() {
    let run = |percent, wanted| {
        config(1).run(any(), |pair| cover(percent, "class", is_echo(pair) == wanted))
    };
    assert!(!run(2, true).passed());
    assert!(run(100, false).passed());
}

#[test]
fn a_cover_that_only_themed_cases_reach_asks_for_nothing() {
    let report = config(1).run(any(), |pair| {
        if is_echo(pair) {
            cover(50, "even", pair.0 % 2 == 0);
        }
    });
    assert!(report.passed() && report.cases() == 256, "{report}");
}

#[test]
fn the_tables_say_what_they_counted() {
    let report = config(1).run(any(), |pair: Pair| {
        classify("all", true);
        assume(pair.0.is_multiple_of(2));
    });
    let text = report.to_string();
    assert!(
        text.contains("Shares of 139 plain cases, and in brackets of 117 themed cases:"),
        "{text}"
    );
    assert!(text.contains("all  100.0%  ████████████████████  (100.0%)"), "{text}");
}

#[test]
fn a_themed_case_allocates_only_its_value() {
    type Others = (f64, char, Option<u128>);
    let extra = |cases| {
        let mut owned = 0;
        let property = |(list, bytes, _): (Vec<i64>, Vec<u8>, Others)| {
            owned += i64::from(!list.is_empty()) + i64::from(!bytes.is_empty());
        };
        let counted = allocation_counter::measure(|| config(1).cases(cases).check(any(), property));
        counted.count_total as i64 - owned
    };
    // The first run may install the panic hook.
    extra(1);
    assert_eq!(extra(2_000), extra(1_000));
}
