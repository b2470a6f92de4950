//! `element`, `shuffle`, `subsequence` and `subset`.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::support::*;

#[test]
fn element_is_uniform_over_every_kind_of_input() {
    let items = [1, 2, 3];
    assert_uniform(element().with(items), items);
    assert_uniform(element().with(&items), items);
    assert_uniform(element().with(&items[..]), items);
    assert_uniform(element().with(&&items[..]), items);
    assert_uniform(element().with(items.to_vec()), items);
    assert_uniform(element().with(&items.to_vec()), items);
    assert_uniform(element().with(Rc::<[i32]>::from(items)), items);
    assert_uniform(element().with(&Rc::new(items.to_vec())), items);
    assert_uniform(element().with(&VecDeque::from(items)), items);
    assert_uniform(element().with(&BTreeSet::from(items)), items);
    assert_uniform(element().with("aé😀"), ['a', 'é', '😀']);
}

#[test]
fn owned_items_need_not_be_clone() {
    struct Unique(u8);
    assert!(element().sample(1, 99, [Unique(1), Unique(2)]).unwrap().0 > 0);
    assert_eq!(shuffle().sample(1, 99, [Unique(1), Unique(2)]).unwrap().len(), 2);
}

#[test]
fn a_drawn_list_can_be_lent() {
    let g = gen_proc!(proc () -> do {
        words <- vec(string(lower())) -< (1..=5, 3);
        one <- element() -< &words;
        order <- shuffle() -< &words;
        some <- subsequence() -< &words;
        set <- subset() -< &words;
        return (words, one, order, some, set)
    });
    for (words, one, order, some, set) in draws(100, g) {
        assert_eq!(order.len(), words.len());
        assert!([one].iter().chain(&order).chain(&some).chain(&set).all(|w| words.contains(w)));
    }
}

#[test]
fn element_of_nothing_is_a_usage_error_on_the_users_line() {
    assert_misuse("element", "the input is empty", || element().sample(1, 99, [0_u8; 0]));
    assert_misuse("element", "the input is empty", || element().sample(1, 99, ""));
}

#[test]
fn every_order_is_as_likely_and_shrinks_to_the_given_one() {
    let orders = ["abc", "acb", "bac", "bca", "cab", "cba"].map(String::from);
    assert_uniform(shuffle().with("abc").map(String::from_iter), orders);
    assert_eq!(least_failing(shuffle().with("abcdefgh"), |_| true), Vec::from_iter('a'..='h'));
    assert_eq!(shuffle().sample(1, 99, ""), Some(Vec::new()));
}

/// A random order leaves over 15 items in place less than once in 10¹³.
#[test]
fn a_long_shuffle_moves_nearly_every_item_and_loses_none() {
    let mut order = shuffle().sample(1, 99, Vec::from_iter(0..50_000)).unwrap();
    assert!(order.iter().enumerate().filter(|&(at, &item)| at == item).count() <= 15);
    order.sort_unstable();
    assert!(order.into_iter().eq(0..50_000));
}

#[test]
fn every_subsequence_is_as_likely_and_shrinks_by_dropping() {
    let all = ["", "a", "b", "c", "ab", "ac", "bc", "abc"].map(String::from);
    assert_uniform(subsequence().with("abc").map(String::from_iter), all.clone());
    assert_uniform(subset().with("cba").map(String::from_iter), all);
    let has_both = |kept: &Vec<char>| kept.contains(&'c') && kept.contains(&'f');
    assert_eq!(least_failing(subsequence().with("abcdefgh"), has_both), ['c', 'f']);
}
