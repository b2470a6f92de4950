//! The statistical test, past the limit. It is seeded, and each comparison of equivalent
//! generators here raises a false alarm for at most one choice of seed in a million.

use std::collections::HashSet;
use std::fmt::Debug;

use hh_runtime::arrow::{Either, arr, fanin, fanout};
use hh_runtime::dist::{Options, Verdict, Witness};
use hh_runtime::gens::{flip, int, vec};
use hh_runtime::prelude::*;

const WIDE: u64 = 1 << 40;

fn sampled<A: Clone + Debug, B: PartialEq + Debug>(
    left: impl Gen<A, Output = B>,
    right: impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
) -> Verdict {
    Options::new().limit(10_000).samples(2_000).equivalent(&left, &right, inputs)
}

#[track_caller]
fn witness(verdict: &Verdict) -> &Witness {
    assert!(verdict.to_string().contains("at most one in a million"), "{verdict}");
    verdict.witness().filter(|witness| !witness.is_exact()).unwrap()
}

#[test]
fn a_value_that_is_more_frequent() {
    #[derive(Debug, PartialEq)]
    struct Id(u64);
    let biased =
        fanout(flip(0.05), int().with(0..WIDE)).map(|(zero, n)| Id(if zero { 0 } else { n }));
    let verdict = sampled(int().with(0..WIDE).map(Id), biased, [()]);
    assert!(witness(&verdict).values_differ() && witness(&verdict).trees().eq(["Id(0)"]));
}

#[test]
fn ranges_in_which_no_value_is_seen_twice() {
    let verdict = sampled(int().with(0..WIDE), int().with(0..WIDE / 4 * 5), [()]);
    assert!(witness(&verdict).values_differ());
    let lists = |most: usize| vec(int().with(0..WIDE)).with(5..=most);
    assert!(witness(&sampled(lists(10), lists(11), [()])).values_differ());
}

#[test]
fn shrinks_that_are_lost_or_go_elsewhere() {
    let plain = || int().with(range::constant(0..WIDE));
    assert!(!witness(&sampled(plain(), plain().prune(), [()])).values_differ());
    let upwards = int().with(range::constant(0..WIDE).origin(WIDE - 1));
    assert!(!witness(&sampled(plain(), upwards, [()])).values_differ());
}

#[test]
fn inputs_that_share_a_sample_on_one_side_only() {
    let draw = || int().with(0..WIDE);
    let side = |b| if b { Either::Left(()) } else { Either::Right(()) };
    let verdict =
        sampled(arr(side).then(fanin(draw(), draw())), arr(drop).then(draw()), [true, false]);
    assert!(witness(&verdict).inputs().eq(["true", "false"]));
}

#[test]
fn equivalent_generators_raise_no_alarm() {
    let draw = || int().with(0..WIDE);
    let shifted = int().with(1..=WIDE).map(|n| n - 1);
    assert!(sampled(draw(), shifted, [()]).is_undecided());
    let with_zero = |zero: f64| draw().prune().map(move |n| (zero, n));
    assert!(sampled(with_zero(0.0), with_zero(-0.0), [()]).is_undecided());
    let sets = || draw().prune().map(|n| (0..n % 5).collect::<HashSet<_>>());
    assert!(sampled(sets(), sets(), [()]).is_undecided());
}
