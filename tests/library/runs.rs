//! The library under the runner and the default shrinker.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::fmt::Debug;

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

/// Asserts that on several seeds a run finds a value that `fails`, and reports `least`.
#[track_caller]
fn assert_reports<B: PartialEq + Debug>(
    g: impl Gen<Output = B>,
    fails: impl Fn(&B) -> bool,
    least: B,
) {
    for seed in 0..5 {
        let config = Config::new().cases(10_000).seed(seed).persist(false);
        let report = config.run(&g, |value| !fails(&value));
        assert_eq!(report.counterexample(), Some(&least), "{report}");
    }
}

/// `cargo test --release` runs this without overflow checks.
#[test]
fn a_failure_on_the_least_i8_alone_is_reported_and_the_run_stops() {
    for shrinking in [Shrinking::default(), Shrinking::Tree] {
        let mut calls = 0;
        let config = Config::new().seed(1).persist(false).shrinking(shrinking);
        let report = config.run(any(), |n: i8| {
            calls += 1;
            n != -128
        });
        assert_eq!(report.counterexample(), Some(&-128));
        assert!(calls < 256, "{calls} calls");
    }
}

#[test]
fn floats_that_always_fail_stay_in_bounds_and_end_on_the_origin() {
    for (range, origin) in
        [(f64::MIN..=f64::MAX, 0.0), (f64::MIN_POSITIVE..=1.0, f64::MIN_POSITIVE)]
    {
        for g in [float().with(range.clone()).boxed(), edgy().with(range.clone()).boxed()] {
            let fails = |x: &f64| range.contains(x) || panic!("{x} is out of bounds");
            assert_reports(g, fails, origin);
        }
    }
}

#[test]
fn sets_and_maps_end_on_their_simplest_keys() {
    let keys = btree_set(int()).with((3..=9, 0..1_000));
    assert_reports(keys, |set| set.len() >= 3 || panic!("{set:?} is short"), [0, 1, 2].into());
    assert_reports(any::<BTreeSet<u32>>(), |set| set.len() >= 3, [0, 1, 2].into());
    let has_large = |map: &HashMap<u8, u8>| map.values().any(|&n| n > 99);
    assert_reports(any(), has_large, [(0, 100)].into());
    let ages = btree_map((lower(), int().with(0..120))).with(2..=20);
    assert_reports(ages, |_| true, BTreeMap::from([('a', 0), ('b', 0)]));
}

#[test]
fn the_bias_does_not_hinder_shrinking() {
    assert_reports(any::<i64>(), |&n| n > 1_000_003, 1_000_004);
    assert_reports(any::<f64>(), |&x| x >= 2.5, 3.0);
    assert_reports(any::<String>(), |text| text.len() > text.chars().count(), "\u{80}".into());
    assert_reports(any::<Vec<Vec<()>>>(), |all| all.concat().len() > 10, [[(); 11].into()].into());
    assert_reports(any::<VecDeque<u8>>(), |deque| !deque.iter().is_sorted(), [1, 0].into());
    let pair = (edgy(), edgy()).with(1..=i32::MAX);
    assert_reports(pair, |&(a, b)| a >= 10 && a.abs_diff(b) == 1, (10, 9));
}

#[test]
fn a_shuffle_ends_with_the_items_that_do_not_matter_in_order() {
    let g = shuffle().with("abcdef").map(String::from_iter);
    assert_reports(g, |order| order.starts_with('f'), "fabcde".into());
    assert_reports(g, |order| order.ends_with('a'), "bcdefa".into());
}

#[test]
fn a_recursive_value_ends_on_the_part_that_matters() {
    fn sum() -> impl Gen<Output = String> {
        let add = subterm2(lazy(sum), lazy(sum), |a, b| format!("({a}+{b})"));
        let negate = subterm(lazy(sum), |a| format!("-{a}"));
        recursive([lower().map(String::from)], (add, negate))
    }
    assert_reports(sum(), |text| text.contains("-("), "-(a+a)".into());
    assert_reports(sum(), |text| text.contains('q'), "q".into());
}
