//! The collections of `indexmap`, whose order is that in which their keys were drawn.

use std::hash::{BuildHasher, Hash};

use ::indexmap::{IndexMap, IndexSet};

use crate::arbitrary::collections::collected;
use crate::{Arbitrary, Gen};

arbitrary! {
    [T: Arbitrary + Eq + Hash, S: BuildHasher + Default] IndexSet<T, S> => collected::<T, _>();
    [K: Arbitrary + Eq + Hash, V: Arbitrary, S: BuildHasher + Default] IndexMap<K, V, S>
        => collected::<(K, V), _>();
}
