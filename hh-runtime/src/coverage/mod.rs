//! What kinds of case a run has met.
//!
//! Call these inside a property. A passing run then prints a table of the share of its cases in each
//! class, which the test harness shows under `--nocapture` or `--show-output`. A case counts once in
//! a class, and not at all if it is discarded. Outside a run, and while shrinking, they do nothing.
//!
//! ```
//! use hh_runtime::coverage::{classify, cover};
//! use hh_runtime::prelude::*;
//!
//! check(gens::int().with(0..100), |n: u32| {
//!     classify("even", n % 2 == 0);
//!     cover(5, "one digit", n < 10);
//!     n * n >= n
//! });
//! ```

mod decision;
mod tally;

use std::fmt::Debug;
use std::panic::Location;

use crate::debug_text;

pub(crate) use decision::CoverDecision;
pub(crate) use tally::{
    CaseClass, ClassCounts, classes_of_case, expect_themes, forget_case, observe, record,
};

/// Counts this case in the class `name`.
pub fn label(name: impl AsRef<str>) {
    tally::observe(None, name.as_ref(), true, None);
}

/// Counts this case in the class `name` if `condition` holds. The class is listed even if no case
/// is in it.
pub fn classify(name: impl AsRef<str>, condition: bool) {
    tally::observe(None, name.as_ref(), condition, None);
}

/// Counts this case in a class that is named by the `Debug` text of `value`. Each call in the source
/// has a table of its own, headed by its place.
#[track_caller]
pub fn collect(value: impl Debug) {
    if tally::is_recording() {
        tally::observe(Some(Location::caller().into()), &debug_text::quoted(&value), true, None);
    }
}

/// As [`classify`], and fails the run if the class has less than `percent` of the cases.
///
/// It goes by plain cases, not [themed](crate::Hunt) ones. The run goes on, past its count or its time, until the evidence decides. A class that has its
/// share fails less than once in a billion runs, and one with under nine tenths of its share passes
/// as rarely. In between, either can happen.
///
/// # Panics
///
/// If `percent` is not from 0 to 100.
#[track_caller]
pub fn cover(percent: impl Into<f64>, name: impl AsRef<str>, condition: bool) {
    let (percent, name) = (percent.into(), name.as_ref());
    assert!(
        (0.0..=100.0).contains(&percent),
        "`cover` of {name:?} needs a percentage from 0 to 100, but was given {percent}"
    );
    tally::observe(None, name, condition, Some(percent));
}
