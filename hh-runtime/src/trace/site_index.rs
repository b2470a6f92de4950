//! Finding a site in a list of them.
//!
//! A replay looks up every site that it visits. In a debug build the standard `HashMap` takes
//! several times as long for that as all the rest of the replay.

use super::Site;

/// The site at a position of the list that a [`SiteIndex`] serves.
pub(crate) type SiteAt<'a> = &'a dyn Fn(usize) -> Site;

/// A hash table of positions in a list that its owner keeps.
#[derive(Clone, Default)]
pub(crate) struct SiteIndex {
    /// Each is a position plus one, or zero if it is free. Their number is zero or a power of two.
    slots: Box<[u32]>,
}

impl SiteIndex {
    /// An empty table with room for `count` sites.
    pub(crate) fn with_room(count: usize) -> Self {
        Self { slots: vec![0; (2 * count).max(32).next_power_of_two()].into() }
    }

    /// How many sites it has room for.
    pub(crate) fn room(&self) -> usize {
        self.slots.len() / 2
    }

    /// Notes that the list has a site at `position`, in place of any equal one.
    pub(crate) fn insert(&mut self, position: usize, site_at: SiteAt<'_>) {
        self.slots[self.slot(site_at(position), site_at)] = position as u32 + 1;
    }

    /// The position of `site`.
    pub(crate) fn find(&self, site: Site, site_at: SiteAt<'_>) -> Option<usize> {
        if self.slots.is_empty() {
            return None;
        }
        match self.slots[self.slot(site, site_at)] {
            0 => None,
            entry => Some(entry as usize - 1),
        }
    }

    /// The slot that holds `site`, or else the free one that it would take.
    fn slot(&self, site: Site, site_at: SiteAt<'_>) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = site.word() as usize & mask;
        while self.slots[slot] != 0 && site_at(self.slots[slot] as usize - 1) != site {
            slot = (slot + 1) & mask;
        }
        slot
    }
}

/// A map that needs no strong hash, since sites are already spread out.
#[derive(Clone)]
pub(crate) struct SiteMap<V> {
    keys: IndexedSites,
    values: Vec<V>,
}

impl<V> Default for SiteMap<V> {
    fn default() -> Self {
        Self { keys: IndexedSites::default(), values: Vec::new() }
    }
}

impl<V> SiteMap<V> {
    pub(crate) fn len(&self) -> usize {
        self.keys.sites.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(crate) fn contains_key(&self, site: &Site) -> bool {
        self.keys.position(*site).is_some()
    }

    pub(crate) fn get(&self, site: &Site) -> Option<&V> {
        Some(&self.values[self.keys.position(*site)?])
    }

    /// Gives back the value that `site` had.
    pub(crate) fn insert(&mut self, site: Site, value: V) -> Option<V> {
        if let Some(position) = self.keys.position(site) {
            return Some(std::mem::replace(&mut self.values[position], value));
        }
        self.keys.push(site);
        self.values.push(value);
        None
    }
}

/// The part of a [`SiteMap`] that is the same for every type of value.
#[derive(Clone, Default)]
struct IndexedSites {
    sites: Vec<Site>,
    index: SiteIndex,
}

impl IndexedSites {
    fn position(&self, site: Site) -> Option<usize> {
        self.index.find(site, &|position| self.sites[position])
    }

    fn push(&mut self, site: Site) {
        let mut unindexed = self.sites.len();
        if unindexed == self.index.room() {
            (self.index, unindexed) = (SiteIndex::with_room(2 * unindexed), 0);
        }
        self.sites.push(site);
        for position in unindexed..self.sites.len() {
            self.index.insert(position, &|position| self.sites[position]);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::{Site, SiteMap};
    use crate::{Config, any};

    #[test]
    fn a_map_agrees_with_the_standard_one() {
        Config::new().seed(1).persist(false).check(any(), |entries: Vec<(u8, u32)>| {
            let (mut ours, mut standard) = (SiteMap::default(), BTreeMap::new());
            for (key, value) in entries {
                let site = Site::from_bits(key.into());
                assert_eq!(ours.insert(site, value), standard.insert(key, value));
            }
            assert_eq!(ours.len(), standard.len());
            for key in 0..=u8::MAX {
                assert_eq!(ours.get(&Site::from_bits(key.into())), standard.get(&key));
            }
        });
    }
}
