//! `IndexMap` and `IndexSet`.

use hh_runtime::prelude::*;
use indexmap::{IndexMap, IndexSet};

use crate::support::{assert_golden, assert_shrinks, assert_simplest};

#[test]
fn they_shrink_to_empty_and_keep_an_order_that_matters() {
    assert_simplest::<(IndexMap<u8, String>, IndexSet<i32>)>("({}, {})");
    assert_shrinks(any::<IndexSet<u8>>(), |set| !set.iter().is_sorted(), "{1, 0}");
    assert_shrinks(any::<IndexMap<u8, u8>>(), |map| map.values().any(|&n| n > 9), "{0: 10}");
}

#[derive(Arbitrary, Debug)]
struct Folder(IndexMap<u8, Folder>);

fn count(folder: &Folder) -> usize {
    1 + folder.0.values().map(count).sum::<usize>()
}

#[test]
fn a_derived_type_can_recur_through_a_map() {
    assert_shrinks(any(), |folder| count(folder) > 1, "Folder({0: Folder({})})");
}

#[test]
fn golden() {
    assert_golden("indexmap", any::<(IndexMap<i8, bool>, IndexSet<char>)>());
}
