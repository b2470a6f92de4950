//! The sealed trait of the collections that can be picked from through a pointer.

use std::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

/// A collection behind a reference, an `Rc` or an `Arc`, whose items are cloned.
pub trait SharedItems {
    type Item;

    fn item_count(&self) -> usize;

    fn clone_nth(&self, n: usize) -> Self::Item;

    fn clone_items(&self) -> Vec<Self::Item>;
}

const IN_BOUNDS: &str = "the index is below the count";

fn cloned_entry<K: Clone, V: Clone>((key, value): (&K, &V)) -> (K, V) {
    (key.clone(), value.clone())
}

macro_rules! shared {
    ($(
        [$($generics:tt)*] $shared:ty => $item:ty:
            |$it:ident, $n:ident| $count:expr, $nth:expr, $all:expr;
    )+) => {$(
        impl<$($generics)*> SharedItems for $shared {
            type Item = $item;

            #[inline(always)]
            fn item_count(&self) -> usize {
                let $it = self;
                $count
            }

            #[inline(always)]
            fn clone_nth(&self, $n: usize) -> $item {
                let $it = self;
                $nth
            }

            fn clone_items(&self) -> Vec<$item> {
                let $it = self;
                $all
            }
        }
    )+};
}

shared! {
    [T: Clone] [T] => T: |items, n| items.len(), items[n].clone(), items.to_vec();
    [T: Clone, const N: usize] [T; N] => T: |items, n|
        items.len(), items[n].clone(), items.to_vec();
    [T: Clone] Vec<T> => T: |items, n| items.len(), items[n].clone(), items.clone();
    [T: Clone] VecDeque<T> => T: |items, n| items.len(), items[n].clone(), items.clone().into();
    [T: Clone] BTreeSet<T> => T: |set, n|
        set.len(), set.iter().nth(n).expect(IN_BOUNDS).clone(), set.iter().cloned().collect();
    [T: Clone] LinkedList<T> => T: |list, n|
        list.len(), list.iter().nth(n).expect(IN_BOUNDS).clone(), list.iter().cloned().collect();
    [K: Clone, V: Clone] BTreeMap<K, V> => (K, V): |map, n| map.len(),
        cloned_entry(map.iter().nth(n).expect(IN_BOUNDS)), map.iter().map(cloned_entry).collect();
    [] str => char: |text, n|
        text.chars().count(), text.chars().nth(n).expect(IN_BOUNDS), text.chars().collect();
}

macro_rules! shared_through {
    ($([$($generics:tt)*] $pointer:ty => $target:ty;)+) => {
        shared! {$(
            [$($generics)*] $pointer => <$target as SharedItems>::Item: |it, n|
                <$target>::item_count(it), <$target>::clone_nth(it, n), <$target>::clone_items(it);
        )+}
    };
}

shared_through! {
    [] String => str;
    [S: SharedItems + ?Sized] &S => S;
    [S: SharedItems + ?Sized] Box<S> => S;
    [S: SharedItems + ?Sized] Rc<S> => S;
    [S: SharedItems + ?Sized] Arc<S> => S;
}
