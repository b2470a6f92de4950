//! `==` decides what is the same value, whatever `Debug` prints.

use std::collections::HashSet;
use std::fmt;

use hh_runtime::arrow::arr;
use hh_runtime::dist::{assert_equivalent, equivalent, exact};
use hh_runtime::gens::{boolean, flip, int};
use hh_runtime::prelude::*;

#[derive(PartialEq)]
struct Secret(u8);

impl fmt::Debug for Secret {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Secret")
    }
}

#[test]
fn sets_that_print_in_any_order_are_equal() {
    let sets = int().map(|n: u8| (0..n).collect::<HashSet<_>>());
    assert_equivalent(&sets, &sets, [0..=8]);
    let coarse = int().map(|n: u8| (0..4 + n % 2).collect::<HashSet<_>>()).prune();
    assert_eq!(exact(&coarse, 0..100).unwrap().values().count(), 2);
    let verdict = equivalent(&coarse, &(&coarse).map(|_| (0..4).collect()), [0..100, 0..2]);
    let (left, _) = verdict.witness().unwrap().probabilities();
    assert_eq!(*left, (1, 2));
}

#[test]
fn the_two_zeros_are_one_value() {
    let zero = flip(0.5).map(|b| if b { 0.0 } else { -0.0 });
    assert_equivalent(&zero, &arr(|()| 0.0), [()]);
    let distribution = exact(&zero, ()).unwrap();
    assert_eq!(distribution.values().count(), 1);
    assert_eq!(distribution.probability(&0.0), (1, 1));
    assert_eq!(distribution.probability_that(|zero: &f64| zero.is_sign_negative()), (1, 2));
}

#[test]
fn nan_is_the_same_as_nan() {
    let with = |other: f64| boolean().map(move |b| (f64::NAN, if b { other } else { 0.0 }));
    assert_equivalent(&with(1.0), &with(1.0), [()]);
    assert!(equivalent(&with(1.0), &with(2.0), [()]).is_different());
    assert_eq!(exact(&with(1.0), ()).unwrap().probability(&(f64::NAN, 1.0)), (1, 2));
}

#[test]
fn values_that_print_alike_can_differ() {
    let secrets = |range| int().with(range).map(Secret);
    assert_equivalent(&secrets(0..5), &secrets(0..5), [()]);
    assert!(equivalent(&secrets(0..5), &secrets(1..6), [()]).is_different());
    assert_eq!(exact(&secrets(0..5), ()).unwrap().probability(&Secret(3)), (1, 5));
}
