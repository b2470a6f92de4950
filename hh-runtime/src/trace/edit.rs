//! Overrides of what a generator draws, by site.

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};
use std::rc::Rc;

use super::{Site, Trace};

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

/// A set of edits, which may lie over shared [`Pins`] so that a candidate costs only its changes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Edits {
    own: SiteMap<Edit>,
    beneath: Option<Rc<Pins>>,
    /// The pin that is likely to be asked for next.
    next_pin: Cell<usize>,
}

impl Edits {
    pub(crate) fn over(beneath: Rc<Pins>) -> Self {
        Self { beneath: Some(beneath), ..Self::default() }
    }

    pub(crate) fn set(&mut self, site: Site, edit: Edit) {
        self.own.insert(site, edit);
    }

    pub(crate) fn remove(&mut self, site: Site) {
        self.own.remove(&site);
    }

    /// Drops the edits that the run of `trace` did not meet.
    pub(crate) fn keep_those_in(&mut self, trace: &Trace) {
        let met = trace.nodes.iter().filter(|node| node.edited);
        if met.clone().count() < self.own.len() {
            self.own = met.filter_map(|node| self.own.remove_entry(&node.site)).collect();
        }
    }

    pub(crate) fn get(&self, site: Site) -> Option<&Edit> {
        let pinned = self.beneath.as_ref().and_then(|pins| {
            let at = pins.position(site, self.next_pin.get())?;
            self.next_pin.set(at + 1);
            Some(&pins.in_order[at].1)
        });
        self.own.get(&site).or(pinned)
    }
}

/// An edit for each site of a run, in the order visited.
///
/// A candidate visits them in nearly that order. Reading along a list, and hashing only after a jump,
/// spares a long case a cache miss for each of its sites.
#[derive(Debug)]
pub(crate) struct Pins {
    in_order: Vec<(Site, Edit)>,
    positions: OnceCell<SiteMap<usize>>,
}

impl Pins {
    fn position(&self, site: Site, expected: usize) -> Option<usize> {
        if self.in_order.get(expected).is_some_and(|(pinned, _)| *pinned == site) {
            return Some(expected);
        }
        let index = || self.in_order.iter().map(|(site, _)| *site).zip(0..).collect();
        self.positions.get_or_init(index).get(&site).copied()
    }
}

impl FromIterator<(Site, Edit)> for Pins {
    fn from_iter<I: IntoIterator<Item = (Site, Edit)>>(edits: I) -> Self {
        Self { in_order: edits.into_iter().collect(), positions: OnceCell::new() }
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
