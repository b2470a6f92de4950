//! Picking one item.

use std::panic::Location;

use super::access::Access;
use super::items::{ItemOf, Items};
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Picks one item of its input, each as likely as any other. It shrinks towards the first.
///
/// | Input | Gives |
/// |---|---|
/// | An array, `Vec`, `VecDeque`, `LinkedList`, `BTreeSet` or `BTreeMap` | The item, or the `(key, value)` |
/// | A reference, `Rc` or `Arc` to one of those, to a slice or to a string | A clone of it |
/// | A standard iterator over one of those, or a range | The item as it is, which needs no `Clone` |
///
/// ```
/// # use hh_runtime::prelude::*;
/// let ports = std::collections::BTreeMap::from([("http", 80), ("ssh", 22)]);
/// assert!(matches!(gens::element().sample(1, 99, &ports), Some(("http", 80) | ("ssh", 22))));
/// assert!(matches!(gens::element().sample(1, 99, ports.values()), Some(&80 | &22)));
/// assert!(matches!(gens::element().sample(1, 99, "+-"), Some('+' | '-')));
/// ```
#[track_caller]
#[inline(always)]
pub fn element() -> ElementOf {
    ElementOf { place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct ElementOf {
    place: Place,
}

impl<P: Items> Gen<P> for ElementOf {
    type Output = ItemOf<P>;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<ItemOf<P>, Stop> {
        P::Access::pick(input, cx, site, self.place)
    }
}
