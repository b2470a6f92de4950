//! Overrides of what a generator draws, by site.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::rc::Rc;

use super::Site;

/// What one site gives instead of its own draw.
///
/// Edits elsewhere may have changed the site's range, or put another kind of site there. Then the
/// nearest thing that the generator allows is taken, and the trace tells what that was.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Edit {
    /// The site's origin, first branch or least length, whatever that has become.
    Simplest,
    Number(i128),
    /// A number in a shrink tree, and the bound that its own shrinks stay short of.
    Bisected(Rc<(i128, i128)>),
    Float(f64),
    /// The keys of a list's elements. An element's sites come from its key, so they move with it.
    Elements(Rc<[Site]>),
    /// A path of child indices through shrinks that the user listed.
    Path(Rc<[usize]>),
    /// The key of a scope. That of a descendant puts the descendant in its place.
    Key(Site),
    /// The only attempt that a filter makes, or 1 for an `or` that may fall back.
    Attempt(u32),
    /// What a frozen site gave before. It is the only edit that one heeds, and no other site does.
    Kept(Rc<Edit>),
}

/// What a site without an edit gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Fresh {
    /// Its own draw.
    #[default]
    Drawn,
    /// Its origin, first branch or least length.
    Simplest,
}

/// A set of edits, which may lie over a shared one so that a candidate costs only its changes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Edits {
    own: SiteMap<Edit>,
    beneath: Option<Rc<Edits>>,
}

impl Edits {
    pub(crate) fn with_capacity(sites: usize) -> Self {
        let own = SiteMap::with_capacity_and_hasher(sites, BuildHasherDefault::default());
        Self { own, beneath: None }
    }

    pub(crate) fn over(beneath: Rc<Self>) -> Self {
        Self { own: SiteMap::default(), beneath: Some(beneath) }
    }

    pub(crate) fn set(&mut self, site: Site, edit: Edit) {
        self.own.insert(site, edit);
    }

    pub(crate) fn get(&self, site: Site) -> Option<&Edit> {
        self.own.get(&site).or_else(|| self.beneath.as_ref()?.get(site))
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
