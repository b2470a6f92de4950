//! Sets and maps.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::Debug;

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::support::*;

#[test]
fn a_set_of_bool_takes_any_lengths_that_it_can_reach() {
    let lengths = draws(500, btree_set(boolean()).with(0..=10).map(|set| set.len()));
    assert_eq!(BTreeSet::from_iter(lengths), [0, 1, 2].into());
    assert!(draws(500, hash_set(boolean()).with(2)).iter().all(|set| set.len() == 2));
    assert!(draws(500, hash_set(boolean()).with(2..=10)).iter().all(|set| set.len() == 2));
}

#[test]
fn a_length_that_cannot_be_reached_fails_at_once_and_says_why() {
    let cause = "the least length is 3, but the generator gave only 2 distinct";
    assert_misuse("btree_set", cause, || btree_set(boolean()).sample(1, 0, 3));
    assert_misuse("hash_map", cause, || hash_map((boolean(), lower())).sample(1, 99, 3..9));
    assert_misuse("hash_set", "only 256", || hash_set(int::<u8>()).sample(1, 99, (300, ..)));
}

/// One case in 50 runs out of tries, so fewer than 10 of 20 would be rarer than one in 10¹².
#[test]
fn a_set_can_hold_every_value_and_bad_luck_is_only_a_discard() {
    let sets = (0..20).filter_map(|seed| btree_set(int::<u8>()).sample(seed, 99, (256, ..)));
    assert!(sets.inspect(|set| assert_eq!(set.len(), 256)).count() >= 10);
}

#[test]
fn a_growing_range_widens_until_the_set_is_full() {
    let set = btree_set(int()).sample(1, 0, (5, range::linear(0..=100)));
    assert_eq!(set.unwrap().len(), 5);
}

#[test]
fn an_elements_own_discard_or_error_passes_through() {
    assert_eq!(btree_set(discard::<u8>()).sample(1, 99, 3), None);
    assert_misuse("int", "is empty", || btree_set(int()).sample(1, 99, (3, 0..0)));
}

#[test]
fn colliding_shrinks_never_go_below_the_least_length() {
    let g = btree_set(int()).with((3..=6, 0..8));
    for seed in 0..8 {
        walk(&g.tree(seed, 99, ()).unwrap(), 2, &mut |set| assert!((3..=6).contains(&set.len())));
    }
    let exact = btree_set(int()).with((3, 0..1_000));
    assert_eq!(least_failing(exact, |_| true), [0, 1, 2].into());
}

/// Every hashed collection has a key of its own, as it would in another process.
#[test]
fn a_hasher_has_no_say_in_contents_or_shrinks() {
    fn printed<B: Debug>(g: impl Gen<Output = B>) -> Vec<String> {
        (0..5).map(|seed| format!("{:.1?}", g.tree(seed, 12, ()).unwrap())).collect()
    }
    let entry = (int().with(0..10), lower());
    let hashed = hash_map(&entry).with(2..=8).map(BTreeMap::from_iter);
    assert_eq!(printed(hashed), printed(btree_map(&entry).with(2..=8)));
    let hashed = hash_set(digit()).with(2..=8).map(BTreeSet::from_iter);
    assert_eq!(printed(hashed), printed(btree_set(digit()).with(2..=8)));

    let hashed = any::<HashMap<u8, bool>>().map(BTreeMap::from_iter);
    assert_eq!(printed(hashed), printed(any::<BTreeMap<u8, bool>>()));
}
