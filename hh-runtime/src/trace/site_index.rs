//! Finding a site in a list of them.
//!
//! A replay looks up every site that it visits. In a debug build the standard `HashMap` takes
//! several times as long for that as all the rest of the replay.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::Site;

/// The site at a position of the list that a [`SiteIndex`] serves.
pub(crate) type SiteAt<'a> = &'a dyn Fn(usize) -> Site;

/// A hash table of positions in a list that its owner keeps.
#[derive(Clone, Debug, Default)]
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
pub(crate) type SiteMap<V> = HashMap<Site, V, BuildHasherDefault<SiteHasher>>;

#[derive(Default)]
pub(crate) struct SiteHasher(u64);

impl Hasher for SiteHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u64(self.0.rotate_left(8) ^ u64::from(byte));
        }
    }

    fn write_u64(&mut self, bits: u64) {
        // The low bits of related sites are alike, and a table indexes by those.
        self.0 = bits ^ (bits >> 32);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
