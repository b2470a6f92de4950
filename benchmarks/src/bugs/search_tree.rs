//! A map as an unbalanced search tree, tested against a sorted list.

use std::cmp::Ordering::{Equal, Greater, Less};

use super::Correct;
use super::planted::Bug::*;
use crate::runners::observers::Size;
use crate::runners::{Property, Verdict};
use Map::{Leaf, Node};

pub const MAX_KEY: i64 = 200;
/// The least key, the greatest key and the greatest depth of a generated map.
pub const MAP_BOUNDS: (i64, i64, u32) = (0, MAX_KEY, 5);

type Entry = (i64, u8);

/// A map, and an entry to insert or a key to remove.
pub type EntryCase = (Map, i64, u8);
pub type UnionCase = (Map, Map);

#[derive(Clone, Debug)]
pub enum Map {
    Leaf,
    Node(Box<Map>, Entry, Box<Map>),
}

impl Map {
    pub fn node(left: Self, entry: Entry, right: Self) -> Self {
        Node(Box::new(left), entry, Box::new(right))
    }

    fn insert(&mut self, key: i64, value: u8) {
        let Node(left, entry, right) = self else {
            *self = Self::node(Leaf, (key, value), Leaf);
            return;
        };
        match key.cmp(&entry.0) {
            Less => left.insert(key, value),
            Greater => right.insert(key, value),
            Equal if InsertKeepsOldValue.is_on() => {}
            Equal if InsertDuplicatesKey.is_on() => right.insert(key, value),
            Equal if InsertLosesChildren.is_on() => *self = Self::node(Leaf, (key, value), Leaf),
            Equal => entry.1 = value,
        }
    }

    fn remove(&mut self, key: i64) {
        let Node(left, entry, right) = self else { return };
        match key.cmp(&entry.0) {
            Less => left.remove(key),
            Greater if RemoveSearchesWrongSide.is_on() => left.remove(key),
            Greater => right.remove(key),
            Equal => match right.pop_first() {
                Some((successor, _)) if RemoveKeepsOldValue.is_on() => entry.0 = successor,
                Some(successor) => *entry = successor,
                None => *self = left.take(),
            },
        }
    }

    fn pop_first(&mut self) -> Option<Entry> {
        let Node(left, entry, right) = self else { return None };
        if let Some(first) = left.pop_first() {
            return Some(first);
        }
        let first = *entry;
        *self = if RemoveLosesSuccessorsChild.is_on() { Leaf } else { right.take() };
        Some(first)
    }

    fn take(&mut self) -> Self {
        std::mem::replace(self, Leaf)
    }

    /// Where both have a key, the value is this map's.
    fn union(self, other: Self) -> Self {
        let Node(left, mut entry, right) = self else { return other };
        let (below, equal, above) = other.split(entry.0);
        if UnionPrefersRight.is_on() {
            entry = equal.unwrap_or(entry);
        }
        Self::node(left.union(below), entry, right.union(above))
    }

    fn split(self, key: i64) -> (Self, Option<Entry>, Self) {
        let Node(left, entry, right) = self else { return (Leaf, None, Leaf) };
        match key.cmp(&entry.0) {
            Less => {
                let (below, equal, above) = left.split(key);
                (below, equal, Self::node(above, entry, *right))
            }
            Greater => {
                let (below, equal, above) = right.split(key);
                (Self::node(*left, entry, below), equal, above)
            }
            Equal if SplitKeepsEqualKey.is_on() => (*left, None, Self::node(Leaf, entry, *right)),
            Equal if SplitLosesSubtree.is_on() => (Leaf, Some(entry), *right),
            Equal => (*left, Some(entry), *right),
        }
    }

    fn entries(&self) -> Vec<Entry> {
        let mut entries = Vec::with_capacity(self.size());
        self.append_to(&mut entries);
        entries
    }

    fn append_to(&self, entries: &mut Vec<Entry>) {
        if let Node(left, entry, right) = self {
            left.append_to(entries);
            entries.push(*entry);
            right.append_to(entries);
        }
    }
}

impl Property<EntryCase> for Correct {
    fn check(&(ref map, key, value): &EntryCase) -> Verdict {
        let mut model = map.entries();
        let (mut without, mut with) = (map.clone(), map.clone());
        without.remove(key);
        model.retain(|entry| entry.0 != key);
        let is_removed = without.entries() == model;
        with.insert(key, value);
        model.insert(model.partition_point(|entry| entry.0 < key), (key, value));
        Verdict::holds(is_removed && with.entries() == model)
    }
}

impl Property<UnionCase> for Correct {
    fn check((first, second): &UnionCase) -> Verdict {
        let mut model = first.entries();
        second.append_to(&mut model);
        model.sort_by_key(|entry| entry.0);
        model.dedup_by_key(|entry| entry.0);
        Verdict::holds(first.clone().union(second.clone()).entries() == model)
    }
}

impl Size for Map {
    fn size(&self) -> usize {
        match self {
            Leaf => 0,
            Node(left, _, right) => left.size() + 1 + right.size(),
        }
    }
}

impl Size for EntryCase {
    fn size(&self) -> usize {
        self.0.size()
    }
}

impl Size for UnionCase {
    fn size(&self) -> usize {
        self.0.size() + self.1.size()
    }
}
