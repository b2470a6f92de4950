//! The sealed traits of what `element`, `shuffle`, `subsequence` and `subset` pick from.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

/// A collection whose items have a fixed order. An owned one moves them out, and a shared one
/// clones them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected an array, a `Vec`, a slice, a `BTreeSet`, a `&str`, or a reference to one",
    note = "items behind a reference must be `Clone`",
    note = "a `HashSet` has another order in every process, so collect it into a `BTreeSet`"
)]
pub trait Items {
    type Item;

    fn count(&self) -> usize;

    /// Item `n`, which is below the count.
    fn into_nth(self, n: usize) -> Self::Item;

    fn into_items(self) -> Vec<Self::Item>;
}

/// A collection behind a reference, an `Rc` or an `Arc`, whose items are cloned.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected an array, a `Vec`, a slice, a `BTreeSet` or a string",
    note = "a `HashSet` has another order in every process, so collect it into a `BTreeSet`"
)]
pub trait SharedItems {
    type Item;

    fn item_count(&self) -> usize;

    fn clone_nth(&self, n: usize) -> Self::Item;

    fn clone_items(&self) -> Vec<Self::Item>;
}

const IN_BOUNDS: &str = "the index is below the count";

macro_rules! owned {
    ($([$($generics:tt)*] $owned:ty;)+) => {$(
        impl<T, $($generics)*> Items for $owned {
            type Item = T;

            #[inline(always)]
            fn count(&self) -> usize {
                self.len()
            }

            #[inline]
            fn into_nth(self, n: usize) -> T {
                self.into_iter().nth(n).expect(IN_BOUNDS)
            }

            fn into_items(self) -> Vec<T> {
                self.into_iter().collect()
            }
        }
    )+};
}

owned! {
    [const N: usize] [T; N];
    [] Vec<T>;
    [] Box<[T]>;
    [] VecDeque<T>;
    [] BTreeSet<T>;
}

macro_rules! pointers_to_items {
    ($($pointer:ty),+) => {$(
        impl<S: SharedItems + ?Sized> Items for $pointer {
            type Item = S::Item;

            #[inline(always)]
            fn count(&self) -> usize {
                S::item_count(self)
            }

            #[inline(always)]
            fn into_nth(self, n: usize) -> S::Item {
                S::clone_nth(&self, n)
            }

            fn into_items(self) -> Vec<S::Item> {
                S::clone_items(&self)
            }
        }
    )+};
}

pointers_to_items!(&S, Rc<S>, Arc<S>);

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
