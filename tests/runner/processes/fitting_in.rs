//! `should_panic` on a plain `check`, and dependencies under other names.

use super::depot::{emptied, line, run};

#[test]
fn a_bare_should_panic_is_met_only_by_a_counterexample_and_saves_nothing() {
    for name in ["bare", "conditional", "in_a_helper", "from_a_macro"] {
        let folder = emptied(&format!("test-found_again/panicking.{name}"));
        let test = |variables| run(&line(variables, "found-again", &format!("panicking::{name}")));
        test("").passes();
        assert!(!folder.exists(), "{name}");
        test("GIVE_UP=1").fails().says("That is no counterexample");
        test("HH_CASES=1e4").fails().says("HH_CASES is \"1e4\"");
    }
}

#[test]
fn expected_is_met_by_any_report_that_holds_the_text() {
    run(&line("GIVE_UP=1", "found-again", "panicking::expected")).passes();
    run(&line("", "found-again", "panicking::expected")).fails();
}

#[test]
fn a_should_panic_whose_condition_is_false_does_not_count() {
    emptied("test-found_again/panicking.condition_is_false");
    let test = |variables| run(&line(variables, "found-again", "panicking::condition_is_false"));
    test("GIVE_UP=1").fails().says("gave up");
    test("").fails().says("Saved in");
}

#[test]
fn a_renamed_dependency_is_found_and_a_missing_one_is_explained() {
    run("cargo build -p renamed").passes();
    run("cargo build -p indirect").says("give the path: `crate = ");
}
