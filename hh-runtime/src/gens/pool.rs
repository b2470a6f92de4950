//! The sealed traits of what `element`, `shuffle` and their kin pick from.

use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;
use std::sync::Arc;

/// Items in a fixed order. An owned collection gives them up, and a shared one clones them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected an array, a `Vec`, a slice, a `BTreeSet`, a `&str`, or a reference to one",
    note = "items behind a reference must be `Clone`",
    note = "a `HashSet` has another order in every process, so collect it into a `BTreeSet`"
)]
pub trait Pool {
    type Item;

    fn count(&self) -> usize;

    /// Item `n`, which is below the count.
    fn into_nth(self, n: usize) -> Self::Item;

    fn into_items(self) -> Vec<Self::Item>;
}

/// What a shared [`Pool`] points to.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected an array, a `Vec`, a slice, a `BTreeSet` or a string",
    note = "a `HashSet` has another order in every process, so collect it into a `BTreeSet`"
)]
pub trait Shared {
    type Item;

    fn item_count(&self) -> usize;

    fn clone_nth(&self, n: usize) -> Self::Item;

    fn clone_items(&self) -> Vec<Self::Item>;
}

const IN_BOUNDS: &str = "the index is below the count";

macro_rules! owned {
    ($([$($generics:tt)*] $pool:ty;)+) => {$(
        impl<T, $($generics)*> Pool for $pool {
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

macro_rules! pointers_to_pools {
    ($($pointer:ty),+) => {$(
        impl<S: Shared + ?Sized> Pool for $pointer {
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

pointers_to_pools!(&S, Rc<S>, Arc<S>);

macro_rules! shared {
    ($(
        [$($generics:tt)*] $shared:ty => $item:ty:
            |$it:ident, $n:ident| $count:expr, $nth:expr, $all:expr;
    )+) => {$(
        impl<$($generics)*> Shared for $shared {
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
            [$($generics)*] $pointer => <$target as Shared>::Item: |it, n|
                <$target>::item_count(it), <$target>::clone_nth(it, n), <$target>::clone_items(it);
        )+}
    };
}

shared_through! {
    [] String => str;
    [S: Shared + ?Sized] &S => S;
    [S: Shared + ?Sized] Box<S> => S;
    [S: Shared + ?Sized] Rc<S> => S;
    [S: Shared + ?Sized] Arc<S> => S;
}
