//! What can be picked from, and selections of a given length.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use hh_runtime::gens::{element, shuffle, subsequence, subset};
use hh_runtime::prelude::*;

use crate::support::{assert_misuse, assert_uniform, assert_weights, trees_where, walk};

fn ports() -> BTreeMap<&'static str, u16> {
    BTreeMap::from([("ftp", 21), ("http", 80), ("ssh", 22)])
}

#[test]
fn a_map_gives_its_entries() {
    assert_uniform(element().with(ports()), ports());
    assert_uniform(element().with(&ports()), ports());
    assert_uniform(element().with(Rc::new(ports())), ports());
    assert_eq!(shuffle().sample(1, 99, &ports()).map(BTreeMap::from_iter), Some(ports()));
}

#[test]
fn an_iterator_gives_its_items_whether_or_not_it_knows_how_many() {
    let ports = ports();
    assert_uniform(element().with(ports.keys()), ports.keys());
    assert_uniform(element().with(ports.values().copied()), [21, 22, 80]);
    assert_uniform(element().with(ports.values().filter(|&&port| port < 80)), [&21, &22]);
    assert_uniform(
        element().with(ports.keys().flat_map(|key| key.chars().take(1))),
        ['f', 'h', 's'],
    );
    assert_uniform(element().with((0..9).step_by(4).chain([100])), [0, 4, 8, 100]);
    assert_uniform(element().with("a,bc".split(',')), ["a", "bc"]);
    assert_uniform(element().with("a bc".split_inclusive(char::is_whitespace)), ["a ", "bc"]);
    assert_uniform(element().with([1, 1, 2].chunks(2).map(<[u8]>::len)), [2, 1]);
}

#[test]
fn an_iterator_and_a_collection_of_the_same_items_have_the_same_trees() {
    let (lazily, collected) = ((0..10).filter(|n| n % 2 == 0), [0, 2, 4, 6, 8]);
    hh_runtime::dist::assert_equivalent(&element().with(lazily), &element().with(collected), [()]);
}

#[test]
fn picking_a_reference_needs_no_clone() {
    struct Account(u8);
    let accounts = [Account(1), Account(2)];
    assert_uniform(element().map(|account: &Account| account.0).with(accounts.iter()), [1, 2]);
}

#[test]
fn an_empty_or_endless_iterator_is_an_error() {
    let none = (0..9).filter(|&n| n > 9);
    assert_misuse("element", "empty", || element().sample(1, 99, none));
    assert_misuse("shuffle", "may be endless", || shuffle().sample(1, 99, 0..u64::MAX));
    let endless = std::iter::successors(Some(0), |&n| Some(n));
    let report = Config::new().persist(false).max_elements(99).run(element().with(endless), |_| ());
    assert!(report.to_string().contains("more than 99 items"), "{report}");
}

#[test]
fn each_length_is_as_likely_as_another_and_so_is_each_selection_of_it() {
    let text = |chars: Vec<char>| String::from_iter(chars);
    let weights = [("ab", 1), ("ac", 1), ("bc", 1), ("abc", 3)];
    let g = subsequence().with((2..=9, "abc")).map(text);
    assert_weights(g, weights.map(|(text, weight)| (text.to_owned(), weight)));
}

#[test]
fn no_shrink_of_a_selection_is_too_short_or_out_of_order() {
    let g = subsequence().with((2..=4, [1, 2, 3, 4, 5, 6]));
    for tree in trees_where(&g, 10, |_| true) {
        walk(&tree, 3, &mut |kept| {
            assert!((2..=4).contains(&kept.len()) && kept.is_sorted_by(|a, b| a < b), "{kept:?}");
        });
    }
}

#[test]
fn a_selection_shrinks_to_the_items_that_matter_and_the_first_ones() {
    for seed in 0..10 {
        let config = Config::new().seed(seed).persist(false);
        let report =
            config.run(subset().with((3..=20, 0..30)), |set| !set.is_superset(&[7, 19].into()));
        assert_eq!(report.counterexample(), Some(&BTreeSet::from([0, 7, 19])));
    }
}

#[test]
fn a_subset_counts_a_repeated_item_once() {
    assert_uniform(subset().with((2, [1, 1, 1, 2])), [BTreeSet::from([1, 2])]);
    let message = "the least length is 3, but the input has only 2";
    assert_misuse("subset", message, || subset().sample(1, 99, (3, "aab")));
}
