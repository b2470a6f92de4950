//! Generators that read the size.

use hh_runtime::arrow::{Either, fanin};
use hh_runtime::dist::{Options, equivalent};
use hh_runtime::gens::{flip, get_size, int, resize};
use hh_runtime::prelude::*;

#[test]
fn every_size_is_compared_where_that_is_cheap() {
    let verdict = equivalent(&get_size().map(|size| size == 37), &flip(0.0), [()]);
    assert!(verdict.to_string().contains("input:  (), at size 37\n"), "{verdict}");
    let scaled = int().with(range::linear(0..=3));
    let verdict = equivalent(&scaled, &(&scaled).map(|n: u8| n), [()]);
    assert!(verdict.is_equal() && verdict.to_string().contains("sizes 0 to 99\n"), "{verdict}");
}

#[test]
fn otherwise_a_few_are() {
    let scaled = int::<u8>().with(range::linear(0..=9));
    let verdict = Options::new().limit(100_000).equivalent(&scaled, &scaled, [()]);
    assert!(verdict.to_string().contains("sizes 0, 1, 2, 10, 25, 50, 99\n"), "{verdict}");
}

#[test]
fn the_user_can_choose_them() {
    let (scaled, constant) = (int::<u8>().with(range::linear(0..=3)), int().with(0..=3));
    assert!(equivalent(&scaled, &constant, [()]).is_different());
    let verdict = Options::new().sizes([99]).equivalent(&scaled, &constant, [()]);
    assert!(verdict.is_equal() && verdict.to_string().contains("covers:    size 99\n"));
}

/// A context can tell these apart, by `resize` on a size that shrinks.
#[test]
fn sizes_are_compared_jointly() {
    let side = |size| if size < 50 { Either::Left(()) } else { Either::Right(()) };
    let branching = get_size().map(side).then(fanin(flip(0.5), flip(0.5)));
    assert_eq!(equivalent(&branching, &flip(0.5), [()]).witness().unwrap().inputs().count(), 2);
    let sizes = || gens::shrink_to().with([(99, ()), (0, ())]);
    let (left, right) = (sizes().then(resize(&branching)), sizes().then(resize(flip(0.5))));
    assert!(equivalent(&left, &right, [()]).is_different());
}

#[test]
fn or_one_at_a_time_if_that_is_past_the_limit() {
    let scaled = int::<u8>().with(range::linear(0..=99)).prune();
    let options = Options::new().sizes([97, 98, 99]).limit(5_000);
    let verdict = options.equivalent(&scaled, &scaled, [()]);
    assert!(verdict.to_string().contains("sizes 97 to 99, one at a time"), "{verdict}");
}

#[test]
#[should_panic(expected = "needs at least one size")]
fn no_sizes_prove_nothing() {
    let _ = Options::new().sizes([]);
}
