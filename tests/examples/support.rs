use std::fmt::Debug;

use hh_runtime::Report;
use hh_runtime::prelude::*;

/// The reports of `property` on twenty seeds, among them the one that the examples use.
pub fn reports<B>(property: fn(Config) -> Report<B>) -> impl Iterator<Item = Report<B>> {
    (0..20).map(move |seed| property(Config::new().seed(seed).persist(false)))
}

/// Asserts that every seed ends on the counterexample whose `Debug` text is `smallest`.
#[track_caller]
pub fn assert_reaches<B: Debug>(property: fn(Config) -> Report<B>, smallest: &str) {
    for report in reports(property) {
        let reached = report.counterexample().map(|value| format!("{value:?}"));
        assert_eq!(reached.as_deref(), Some(smallest), "{report}");
    }
}

/// Asserts that every seed passes.
#[track_caller]
pub fn assert_passes<B: Debug>(property: fn(Config) -> Report<B>) {
    for report in reports(property) {
        assert!(report.passed(), "{report}");
    }
}

/// Asserts that every seed fails, with a report that holds `text`.
#[track_caller]
pub fn assert_fails_saying<B: Debug>(property: fn(Config) -> Report<B>, text: &str) {
    for report in reports(property) {
        assert!(!report.passed() && report.to_string().contains(text), "{report}");
    }
}
