//! The standard map, for sites. Unlike [`SiteMap`](crate::trace::SiteMap) it can remove them.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::trace::Site;

/// A map that needs no strong hash, since sites are already spread out.
pub(crate) type SiteHashMap<V> = HashMap<Site, V, BuildHasherDefault<SiteHasher>>;

#[derive(Default)]
pub(crate) struct SiteHasher(u64);

impl Hasher for SiteHasher {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u64(self.0.rotate_left(8) ^ u64::from(byte));
        }
    }

    #[inline]
    fn write_u64(&mut self, bits: u64) {
        // The low bits of related sites are alike, and a table indexes by those.
        self.0 = bits ^ (bits >> 32);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}
