//! Strings shrink to shorter and simpler ones.

use hh_runtime::prelude::*;

#[track_caller]
fn assert_shrinks_to(pattern: &str, fails: fn(&str) -> bool, smallest: &str, most_calls: u64) {
    for seed in 0..10 {
        let config = Config::new().seed(seed).persist(false);
        let report = config.run(gens::regex(pattern), |text: String| !fails(&text));
        assert_eq!(report.counterexample().unwrap(), smallest, "seed {seed}");
        assert!(report.shrink_calls() <= most_calls, "{} calls", report.shrink_calls());
    }
}

#[test]
fn any_failure_ends_at_the_simplest_match() {
    assert_shrinks_to(r"[\w.]+@\w{2,9}\.(museum|org|io)", |_| true, "a@aa.io", 5);
    assert_shrinks_to(r"(?u)\d{3}.\p{Greek}", |_| true, "000aͰ", 5);
}

#[test]
fn only_what_causes_the_failure_is_left() {
    assert_shrinks_to(r"\d{1,9}", |n| n.len() > 2 && n.ends_with('7'), "007", 100);
    assert_shrinks_to(r"(/[a-z.]+)+", |path| path.contains(".."), "/..", 100);
    assert_shrinks_to(r"(?u).*", |text| !text.is_ascii(), "\u{80}", 200);
    assert_shrinks_to(r"(\d+|[a-z]+|;)*", |text| text.contains('z'), "z", 100);
}

#[test]
fn the_tree_leads_to_the_simplest_match_too() {
    let config = Config::new().seed(1).persist(false).shrinking(Shrinking::Tree);
    let report = config.run(gens::regex(r"(three|two|x)[A-Z]{2,9}"), |_| false);
    assert_eq!(report.counterexample().unwrap(), "xAA");
}
