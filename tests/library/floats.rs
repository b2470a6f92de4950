//! Ranges of floats, for both `float` and `edgy`.

use std::ops::RangeBounds;

use hh_runtime::gens::{edgy, float};
use hh_runtime::prelude::*;

use crate::support::*;

fn assert_stays_in<T: PartialOrd + std::fmt::Debug>(
    g: impl Gen<Output = T>,
    range: impl RangeBounds<T>,
) {
    let mut check = |value: &T| assert!(range.contains(value), "{value:?}");
    for size in [0, 1, 50, 98, 99] {
        draws_at(size, 500, &g).iter().for_each(&mut check);
        (0..4).for_each(|seed| walk(&g.tree(seed, size, ()).unwrap(), 1, &mut check));
    }
    // Always failing, and then failing on all but the origin, which goes all the way down.
    let origin = least_failing(&g, |_| true);
    check(&origin);
    check(&least_failing(&g, |value| *value != origin));
}

macro_rules! assert_all_stay_in {
    ($($range:expr),+) => {$(
        assert_stays_in(float().with($range), $range);
        assert_stays_in(edgy().with($range), $range);
        assert_stays_in(float().with(range::linear($range)), $range);
        assert_stays_in(edgy().with(range::exponential($range)), $range);
    )+};
}

#[test]
fn a_range_of_one_value_gives_it_with_no_shrinks() {
    assert_eq!(printed_tree(float().with(2.5..=2.5), 2.5), "2.5");
    assert_eq!(printed_tree(edgy().with(2.5..=2.5), 2.5), "2.5");
    assert!(draws(500, edgy().with(1.0..1.0_f32.next_up())).iter().all(|&x| x == 1.0));
}

#[test]
fn values_and_shrinks_stay_in_extreme_ranges() {
    assert_all_stay_in!(f64::MIN..=f64::MAX, f64::MIN_POSITIVE..=1.0, f32::MIN..=f32::MAX);
}

#[test]
fn values_and_shrinks_stay_short_of_an_open_end() {
    assert_all_stay_in!(-1.0..0.0_f64, 0.1..0.3_f32, 0.0..2e-323_f64, 1e300..f64::INFINITY);
}

#[test]
fn an_origin_at_the_far_end_does_not_overflow() {
    let widest = f64::MIN..=f64::MAX;
    for range in [range::linear(widest.clone()), range::exponential(widest.clone())] {
        assert_stays_in(float().with(range.origin(f64::MAX)), widest.clone());
        assert_stays_in(edgy().with(range.origin(f64::MIN)), widest.clone());
    }
}

#[test]
fn float_is_even_over_its_range() {
    assert_uniform(float().with(-2.0..3.0).map(|x: f64| x.floor() as i8), -2..3);
    assert_uniform(float::<f64>().with(..).map(|x| (x / f64::MAX * 2.0).floor() as i8), -2..2);
}

#[test]
fn a_growing_range_starts_at_its_origin_and_ends_on_its_bounds() {
    for range in [range::linear(-8.0..=1e9), range::exponential(-8.0..=1e9)] {
        assert!(draws_at(0, 100, edgy().with(range.origin(2.0))).iter().all(|&x| x == 2.0));
        assert!(draws_at(50, 500, edgy().with(range)).iter().all(|&x| -8.0 < x && x < 1e9));
        let values = draws(1_000, edgy().with(range));
        assert!(values.contains(&-8.0) && values.contains(&1e9));
    }
}

#[test]
fn a_bad_range_is_a_usage_error() {
    assert_misuse("float", "is NaN", || float().sample(1, 99, f64::NAN..=1.0));
    assert_misuse("float", "is NaN", || float().sample(1, 99, 0.0..f32::NAN));
    assert_misuse("edgy", "is NaN", || edgy().sample(1, 99, 0.0..=f64::NAN));
    assert_misuse("float", "an infinity", || float().sample(1, 99, 0.0..=f64::INFINITY));
    assert_misuse("float", "an infinity", || float().sample(1, 99, f64::NEG_INFINITY..0.0));
    assert_misuse("float", "is empty", || float().sample(1, 99, 1.0..1.0));
    assert_misuse("float", "is reversed", || float().sample(1, 99, 2.0..=1.0));
    let astray = range::constant(0.0..=1.0).origin(f64::NAN);
    assert_misuse("float", "origin", || float().sample(1, 99, astray));
}

/// The rarest kind is 2% of draws, so a false alarm is rarer than one in 10⁹.
#[test]
fn any_float_is_often_a_special_one() {
    macro_rules! each {
        ($($float:ident)+) => {$(
            let values = draws(10_000, any::<$float>());
            for special in [0.0, $float::MAX, $float::INFINITY].into_iter().flat_map(|x| [x, -x]) {
                assert!(share(&values, |x| x.to_bits() == special.to_bits()) > 0.01, "{special}");
            }
            assert!(share(&values, |x| x.is_nan()) > 0.01);
            assert!(share(&values, |x| x.is_subnormal()) > 0.01);
            assert!(share(&values, |x| (0.01..1_000.0).contains(&x.abs())) > 0.3);
            assert!(least_failing(any::<$float>(), |x| x.is_nan()).is_nan());
            assert_eq!(least_failing(any::<$float>(), |x| x.is_nan() || *x == 0.0).to_bits(), 0);
        )+};
    }
    each!(f32 f64);
}

#[test]
fn a_range_from_zero_has_no_negative_zero() {
    assert!(draws(2_000, edgy().with(0.0..=1.0_f64)).iter().all(|x| x.is_sign_positive()));
}
