//! What reaches the runner: settings, examples, names, and the test's other attributes.

use std::cell::RefCell;
use std::panic::catch_unwind;

use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

fn report(test: fn()) -> String {
    *catch_unwind(test).expect_err("the property fails").downcast().expect("a report is a String")
}

#[property(seed = 1, persist = false)]
#[should_panic(expected = "too far")]
fn stays_near(
    #[draw(vec(any()) -< 1..=10)] mut xs: Vec<u8>,
    #[draw(int() -< 0..xs.len())] r#at: usize,
    (a, b): (bool, u8),
) {
    xs.clear();
    assert!(at < 2 || !a || b < 3, "too far");
}

#[test]
fn the_report_names_each_parameter_as_it_was_drawn() {
    let report = report(stays_near);
    let words = report.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains("xs = [0, 0, 0] at = 2 (a, b) = (true, 3)"), "{report}");
    assert!(report.contains("report::stays_near"), "{report}");
}

thread_local! {
    static SEEN: RefCell<Vec<(u64, String)>> = const { RefCell::new(Vec::new()) };
}

#[property(cases = 3)]
#[example(123_456, "first".into())]
#[example(1 << 40, std::iter::repeat_n::<&str>("second", 1).fold(String::new(), |a, b| a + b),)]
fn records(number: u64, text: String) {
    SEEN.with_borrow_mut(|seen| seen.push((number, text)));
}

#[test]
fn examples_run_first_and_settings_apply() {
    SEEN.take();
    records();
    let seen = SEEN.take();
    assert_eq!(seen[..2], [(123_456, "first".into()), (1 << 40, "second".into())]);
    assert_eq!(seen.len(), 2 + 3);
}

#[should_panic(expected = "987654321")]
#[property]
#[example(987_654_321)]
fn an_example_can_fail(n: u64) -> bool {
    n != 987_654_321
}

#[property]
#[ignore = "shows that `ignore` carries over"]
fn ignored(_: u8) {}

#[property]
#[test]
fn listed_once(_: u8) {}

#[property]
#[cfg(any())]
fn not_compiled(_: Missing) {}

#[test]
#[cfg_attr(miri, ignore = "starts a process")]
fn other_attributes_carry_over() {
    let list = |arguments: &[&str]| {
        let mut command = std::process::Command::new(std::env::current_exe().unwrap());
        String::from_utf8(command.arg("--list").args(arguments).output().unwrap().stdout).unwrap()
    };
    assert!(list(&["--ignored"]).contains("report::ignored: test"));
    assert!(!list(&["--ignored"]).contains("listed_once"));
    assert_eq!(list(&[]).matches("report::listed_once: test").count(), 1);
}
