//! What `dist` proves about the library.

use std::collections::BTreeSet;

use hh_runtime::dist::{assert_equivalent, exact};
use hh_runtime::gens::*;
use hh_runtime::prelude::*;

#[test]
fn option_is_a_frequency() {
    let spelt_out = frequency(((1, constant(None)), (3, int().map(Some))));
    assert_equivalent(&option(int()), &spelt_out, [0..=0, 0..=4]);
}

#[test]
fn a_tuple_is_a_fanout() {
    assert_equivalent(&(int(), int()), &arrow::fanout(int(), int()), [0..1, 0..3]);
}

#[test]
fn edgy_reaches_every_value_and_each_bound_once_in_25_draws() {
    let values = exact(&edgy().prune(), -150..=150).unwrap();
    for bound in [-150, 150] {
        assert!(values.probability(&bound).to_f64() > 0.04);
    }
    assert!((-150..=150).all(|n| values.probability(&n).to_f64() > 0.0));
}

#[test]
fn every_order_of_four_is_exactly_as_likely() {
    let orders = exact(&shuffle(), [1, 2, 3, 4]).unwrap();
    assert_eq!(orders.probability(&Vec::from([3, 1, 4, 2])), (1, 24));
    assert_eq!(orders.probability_that(|order| order[3] == 1), (1, 4));
}

#[test]
fn a_set_with_room_to_spare_drops_repeats() {
    let sets = exact(&btree_set(boolean()), 0..=2).unwrap();
    assert_eq!(sets.probability(&BTreeSet::from([false, true])), (1, 6));
}

#[test]
fn a_set_of_an_exact_length_draws_again() {
    let sets = exact(&btree_set(int()), (2, 0..3)).unwrap();
    assert!((sets.probability(&BTreeSet::from([0, 2])).to_f64() - 1.0 / 3.0).abs() < 1e-12);
}
