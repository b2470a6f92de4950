//! Values, errors and notes whose `Debug` or `Drop` panics or never ends.

use std::{fmt, panic};

use hh_runtime::note;
use hh_runtime::prelude::*;

use crate::{assert_says, below, config};

struct Shy;

impl fmt::Debug for Shy {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        panic!("do not look")
    }
}

/// It prints as a linked list that has a cycle does.
struct Endless;

impl fmt::Debug for Endless {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..).map(|n| format!("{n:->200}"))).finish()
    }
}

#[derive(Debug)]
struct Bomb;

impl Drop for Bomb {
    fn drop(&mut self) {
        panic!("dropped");
    }
}

#[property(seed = 1, persist = false)]
#[should_panic(expected = "do not look>\n    n = 7\n")]
fn the_other_parameters_are_still_shown(#[draw(below(1).map(|_| Shy))] _shy: Shy, n: u8) -> bool {
    n < 7
}

#[test]
fn text_that_never_ends_is_stopped() {
    let report = config().run(below(99).map(|n| (n, Endless)), |(n, _)| n < 7);
    assert_says(&report, "value = (7, [");
    assert_says(&report, "went on too long>");
    let report = config().run(below(99), |n| if n < 7 { Ok(()) } else { Err(Endless) });
    assert_eq!(report.counterexample(), Some(&7));
}

#[test]
fn an_error_that_cannot_be_printed_or_dropped_is_still_an_error() {
    let report = config().run(below(99), |n| if n < 7 { Ok(()) } else { Err((Bomb, Shy)) });
    assert_eq!(report.counterexample(), Some(&7));
    assert_says(&report, "It returned an error:\n    (Bomb, <its `Debug` panicked at");
    assert_says(&report, "<its `Drop` panicked at");
}

#[test]
fn a_payload_that_cannot_be_dropped_is_still_a_failure() {
    let report = config().run(below(99), |n| {
        if n >= 7 {
            panic::panic_any(Bomb);
        }
    });
    assert_eq!(report.counterexample(), Some(&7));
}

#[test]
fn a_note_that_panics_does_not_change_the_failure() {
    let report = config().run(below(99), |n| {
        note(|| format!("{Shy:?}"));
        n < 7
    });
    assert_says(&report, "It returned false.");
    assert!(!report.to_string().contains("flaky"), "{report}");
}

#[test]
fn a_label_that_cannot_be_printed_does_not_fail_its_case() {
    let report = config().run(below(9), |_| hh_runtime::coverage::collect(Shy));
    assert!(report.passed(), "{report}");
    assert_says(&report, "<its `Debug` panicked");
}

#[test]
fn shrinks_that_could_not_be_made_are_owned_up_to() {
    let nonzero = below(1 << 30).map(|n| n.checked_sub(1).expect("not zero") + 1);
    assert_says(&config().run(nonzero, |_| false), "Shrinking skipped cases");
}
