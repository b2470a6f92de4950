//! The sealed trait of the inputs that can be picked from.
//!
//! The iterators are listed one by one. That leaves out those of `HashMap` and `HashSet`, with
//! which the same seed would give another value in each process.

use std::collections::{
    BTreeMap, BTreeSet, LinkedList, VecDeque, btree_map, btree_set, linked_list, vec_deque,
};
use std::rc::Rc;
use std::sync::Arc;
use std::{array, iter, ops, option, path, slice, str, vec};

use super::access::{Access, Cloned, Moved};
use super::shared::SharedItems;

/// A collection or an iterator whose items have the same order in every process.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected a collection, a reference to one, or a standard iterator over one",
    note = "items behind a reference are cloned; to pick a reference instead, pass `items.iter()`",
    note = "a `HashMap` or a `HashSet` has another order in every process, so use a `BTreeMap` or a \
            `BTreeSet`",
    note = "for any other iterator whose order is fixed, add `.collect::<Vec<_>>()`"
)]
pub trait Items: Sized {
    type Access: Access<Self>;
}

/// What is picked from a `P`.
pub(super) type ItemOf<P> = <<P as Items>::Access as Access<P>>::Item;

macro_rules! items {
    ($access:ident: $([$($generics:tt)*] $($input:ty),+;)+) => {
        $(items!(@each $access [$($generics)*] $($input),+);)+
    };
    (@each $access:ident $generics:tt $($input:ty),+) => {
        $(items!(@one $access $generics $input);)+
    };
    (@one $access:ident [$($generics:tt)*] $input:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Items for $input {
            type Access = $access;
        }
    };
}

items! { Cloned:
    [S: SharedItems + ?Sized] &S, Rc<S>, Arc<S>;
}

// Collections, and the iterators over them.
items! { Moved:
    [T, const N: usize] [T; N], array::IntoIter<T, N>;
    [T] Vec<T>, Box<[T]>, vec::IntoIter<T>, vec::Drain<'_, T>,
        slice::Iter<'_, T>, slice::IterMut<'_, T>, slice::ChunksMut<'_, T>,
        slice::Chunks<'_, T>, slice::ChunksExact<'_, T>, slice::Windows<'_, T>,
        VecDeque<T>, vec_deque::IntoIter<T>, vec_deque::Iter<'_, T>, vec_deque::IterMut<'_, T>,
        LinkedList<T>, linked_list::IntoIter<T>, linked_list::Iter<'_, T>,
        BTreeSet<T>, btree_set::IntoIter<T>, btree_set::Iter<'_, T>, btree_set::Range<'_, T>,
        option::IntoIter<T>, option::Iter<'_, T>, iter::Once<T>, iter::Empty<T>;
    [T: Ord] btree_set::Difference<'_, T>, btree_set::SymmetricDifference<'_, T>,
        btree_set::Intersection<'_, T>, btree_set::Union<'_, T>;
    [K, V] BTreeMap<K, V>, btree_map::IntoIter<K, V>, btree_map::Iter<'_, K, V>,
        btree_map::IterMut<'_, K, V>, btree_map::Range<'_, K, V>,
        btree_map::Keys<'_, K, V>, btree_map::IntoKeys<K, V>, btree_map::Values<'_, K, V>,
        btree_map::ValuesMut<'_, K, V>, btree_map::IntoValues<K, V>;
    [] str::Chars<'_>, str::CharIndices<'_>, str::Bytes<'_>, str::Lines<'_>,
        str::SplitWhitespace<'_>, str::SplitAsciiWhitespace<'_>, str::EncodeUtf16<'_>,
        path::Ancestors<'_>, path::Components<'_>, path::Iter<'_>;
    [T, F: FnMut(&T) -> bool] slice::Split<'_, T, F>;
    [T, F: FnMut(&T, &T) -> bool] slice::ChunkBy<'_, T, F>;
}

/// The iterators over parts of a string, for each kind of pattern. The patterns' trait is unstable.
macro_rules! parts {
    ($($name:ident)+) => {
        items! { Moved: $(
            [] str::$name<'_, char>, str::$name<'_, &str>;
            [const N: usize] str::$name<'_, [char; N]>;
            [F: FnMut(char) -> bool] str::$name<'_, F>;
        )+ }
    };
}

parts!(Split SplitN SplitInclusive SplitTerminator Matches MatchIndices);

macro_rules! iterators {
    ($([$($generics:tt)*] $input:ty;)+) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Items for $input
        where
            Self: Iterator,
        {
            type Access = Moved;
        }
    )+};
}

// Ranges, and the adaptors, whose order is fixed if that of their sources is.
iterators! {
    [T] ops::Range<T>;
    [T] ops::RangeInclusive<T>;
    [T] ops::RangeFrom<T>;
    [T] iter::Repeat<T>;
    [T] iter::RepeatN<T>;
    [T, F] iter::Successors<T, F>;
    [F] iter::FromFn<F>;
    [F] iter::RepeatWith<F>;
    [I: Items] iter::Cloned<I>;
    [I: Items] iter::Copied<I>;
    [I: Items] iter::Cycle<I>;
    [I: Items] iter::Enumerate<I>;
    [I: Items] iter::Fuse<I>;
    [I: Items] iter::Rev<I>;
    [I: Items] iter::Skip<I>;
    [I: Items] iter::StepBy<I>;
    [I: Items] iter::Take<I>;
    [I: Items + Iterator] iter::Peekable<I>;
    [I: Items, F] iter::Filter<I, F>;
    [I: Items, F] iter::FilterMap<I, F>;
    [I: Items, F] iter::Inspect<I, F>;
    [I: Items, F] iter::Map<I, F>;
    [I: Items, F] iter::MapWhile<I, F>;
    [I: Items, F] iter::SkipWhile<I, F>;
    [I: Items, F] iter::TakeWhile<I, F>;
    [I: Items, S, F] iter::Scan<I, S, F>;
    [I: Items, J: Items] iter::Chain<I, J>;
    [I: Items, J: Items] iter::Zip<I, J>;
    [I: Items, J: IntoIterator<IntoIter: Items>, F] iter::FlatMap<I, J, F>;
    [I: Items + Iterator<Item: IntoIterator<IntoIter: Items>>] iter::Flatten<I>;
}
