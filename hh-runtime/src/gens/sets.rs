//! Sets and maps. Nothing here iterates over one, so what is drawn does not depend on a hasher.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::Hash;
use std::panic::Location;

use super::distinct::{DistinctElements, KeyedCollection};
use crate::Gen;
use crate::range::ListInput;
use crate::trace::{Context, Site, Stop};

/// Draws a `BTreeSet` of values from `element`.
///
/// It takes the input of [`vec`](super::vec()), and shrinks as that does. A repeated value is dropped
/// while the least length can still be reached, and is otherwise drawn again. So neither a set nor
/// any of its shrinks is below the least length, and a length that `element` has too few values for
/// is a usage error.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::btree_set(gens::boolean()).sample(1, 99, 2), Some([false, true].into()));
/// ```
#[track_caller]
pub fn btree_set<G>(element: G) -> BTreeSetOf<G> {
    BTreeSetOf(DistinctElements { element, name: "btree_set", place: Location::caller() })
}

/// As [`btree_set`], for a `HashSet`. A seed gives the same contents and shrinks in every process.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::hash_set(gens::int()).sample(1, 99, (5, 0..10)).unwrap().len(), 5);
/// ```
#[track_caller]
pub fn hash_set<G>(element: G) -> HashSetOf<G> {
    HashSetOf(DistinctElements { element, name: "hash_set", place: Location::caller() })
}

/// Draws a `BTreeMap` of the `(key, value)` pairs from `entry`.
///
/// It takes the input of [`vec`](super::vec()), shrinks as that does, and treats a repeated key as
/// [`btree_set`] treats a repeated value.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let flags = gens::btree_map((gens::lower(), gens::boolean()));
/// assert_eq!(flags.sample(1, 99, 3).unwrap().len(), 3);
/// ```
#[track_caller]
pub fn btree_map<G>(entry: G) -> BTreeMapOf<G> {
    BTreeMapOf(DistinctElements { element: entry, name: "btree_map", place: Location::caller() })
}

/// As [`btree_map`], for a `HashMap`. A seed gives the same contents and shrinks in every process.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let ages = gens::hash_map((gens::string(gens::lower()).with(1..=8), any::<u8>()));
/// assert!(ages.sample(1, 99, 1..=10).unwrap().len() <= 10);
/// ```
#[track_caller]
pub fn hash_map<G>(entry: G) -> HashMapOf<G> {
    HashMapOf(DistinctElements { element: entry, name: "hash_map", place: Location::caller() })
}

macro_rules! generator {
    ($generator:ident[$($generics:tt)+]: $item:ty => $collection:ty) => {
        #[derive(Clone, Copy)]
        pub struct $generator<G>(DistinctElements<G>);

        impl<I: ListInput, G, $($generics)+> Gen<I> for $generator<G>
        where
            G: Gen<I::Element, Output = $item>,
        {
            type Output = $collection;

            #[inline]
            fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<$collection, Stop> {
                self.0.fill(cx, site, input)
            }
        }
    };
}

macro_rules! set_and_map {
    ($set_of:ident: $set:ident, $map_of:ident: $map:ident, $($bound:tt)+) => {
        generator!($set_of[T: $($bound)+]: T => $set<T>);
        generator!($map_of[K: $($bound)+, V]: (K, V) => $map<K, V>);

        impl<T: $($bound)+> KeyedCollection<T> for $set<T> {
            const KEYS: &str = "values";

            fn has_key_of(&self, item: &T) -> bool {
                self.contains(item)
            }

            fn add(&mut self, item: T) -> bool {
                self.insert(item)
            }
        }

        impl<K: $($bound)+, V> KeyedCollection<(K, V)> for $map<K, V> {
            const KEYS: &str = "keys";

            fn has_key_of(&self, (key, _): &(K, V)) -> bool {
                self.contains_key(key)
            }

            fn add(&mut self, (key, value): (K, V)) -> bool {
                let before = self.len();
                self.entry(key).or_insert(value);
                self.len() > before
            }
        }
    };
}

set_and_map!(BTreeSetOf: BTreeSet, BTreeMapOf: BTreeMap, Ord);
set_and_map!(HashSetOf: HashSet, HashMapOf: HashMap, Eq + Hash);
