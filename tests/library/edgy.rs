//! The bias of `edgy` and `any` over integers.

use std::collections::BTreeSet;

use hh_runtime::gens::{edgy, int};
use hh_runtime::prelude::*;

use crate::support::*;

/// The share is 4.3% and needs to be 3.3%, ten standard deviations less.
#[test]
fn a_run_of_256_cases_misses_a_bound_less_than_once_in_5_000() {
    for size in [0, 99] {
        let values = draws_at(size, 50_000, any::<i64>());
        for edge in [i64::MIN, 0, i64::MAX] {
            let missed = (1.0 - share(&values, |&n| n == edge)).powi(256);
            assert!(missed < 1.0 / 5_000.0, "{edge} is missed in {missed} of runs");
        }
    }
}

/// Each share is over six standard deviations above what it needs to be.
#[test]
fn two_draws_are_equal_or_adjacent_once_in_300() {
    let pairs = draws(200_000, (edgy(), edgy()).with(1..=i32::MAX));
    for gaps in [0..=0, 1..=1, 1..=4] {
        let hits = share(&pairs, |&(a, b)| a >= 10 && gaps.contains(&a.abs_diff(b)));
        assert!(hits > 1.0 / 300.0, "{gaps:?} apart in {hits} of cases");
    }
}

/// The margin is six standard deviations: a false alarm once in 10⁸.
#[test]
fn two_draws_are_independent() {
    let pairs = draws(50_000, any::<(i32, i32)>());
    let is_small = |n: i32| n.unsigned_abs() <= 16;
    let (first, second) = (share(&pairs, |p| is_small(p.0)), share(&pairs, |p| is_small(p.1)));
    let both = share(&pairs, |p| is_small(p.0) && is_small(p.1));
    assert!((both - first * second).abs() < 0.006, "{both} is not {first} of {second}");
}

/// Each value is expected at least 24 times, so a false alarm is rarer than one in 10⁸.
#[test]
fn powers_of_two_and_their_neighbours_come_up_at_every_width() {
    let values = BTreeSet::from_iter(draws(60_000, any::<i32>()));
    for power in (0..31).flat_map(|exponent| [1 << exponent, -1 << exponent]) {
        assert!([power - 1, power, power + 1].iter().all(|n| values.contains(n)), "{power}");
    }
    assert!(draws(40_000, any::<u128>()).contains(&(1 << 127)));
    assert!(draws(2_000, edgy().with(-3_000..=-1_500)).contains(&-2_048));
}

/// The rarest value is expected 34 times.
#[test]
fn every_value_stays_possible_and_many_are_large() {
    assert_eq!(BTreeSet::from_iter(draws(30_000, any::<i8>())).len(), 256);
    assert!(
        share(&draws(5_000, any::<i16>()), |n| (1_000..32_000).contains(&n.unsigned_abs())) > 0.25
    );
}

#[test]
fn values_stay_in_any_range_and_reach_its_bounds() {
    macro_rules! each {
        ($($int:ident)+) => {$(
            let ends = [$int::MIN, $int::MIN + 5, 0, 3, 65, 100, $int::MAX - 4, $int::MAX];
            for (lo, hi) in ends.iter().flat_map(|&lo| ends.map(|hi| (lo, hi))) {
                for origin in [lo, hi].into_iter().filter(|_| lo <= hi) {
                    let values = draws(500, edgy().with(range::constant(lo..=hi).origin(origin)));
                    assert_eq!((values.iter().min(), values.iter().max()), (Some(&lo), Some(&hi)));
                }
            }
        )+};
    }
    each!(i8 u8 i64 u64 i128 u128);
}

#[test]
fn an_exponential_range_has_exactly_its_bounds_at_size_99() {
    let values = draws(1_000, edgy().with(range::exponential(0..=u64::MAX)));
    assert!(values.contains(&0) && values.contains(&u64::MAX));
    let halves = int().with(range::exponential(0..=u64::MAX)).map(|n| n >> 63);
    assert_uniform(halves, [0, 1]);
}

#[test]
fn the_least_value_of_a_type_shrinks_without_overflow() {
    assert_eq!(least_failing(any::<i8>(), |&n| n == -128), -128);
    assert_eq!(least_failing(any::<i128>(), |&n| n == i128::MIN), i128::MIN);
}

#[test]
fn an_empty_range_is_a_usage_error() {
    assert_misuse("edgy", "5..5 is empty", || edgy().sample(1, 99, 5..5));
}
