//! Putting items in a random order.

use std::panic::Location;

use super::access::Access;
use super::items::{ItemOf, Items};
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Puts the items of its input in an order, each order as likely as any other.
///
/// It takes what [`element`](super::element()) takes, and shrinks towards the order of the input.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let mut order = gens::shuffle().sample(1, 99, [1, 2, 3]).unwrap();
/// order.sort();
/// assert_eq!(order, [1, 2, 3]);
/// ```
#[track_caller]
pub fn shuffle() -> Shuffle {
    Shuffle { place: Location::caller() }
}

/// The length from which a shuffle swaps items. Below it, it moves each pick to the front, which
/// takes quadratic time but leaves the rest in order, so that one move shrinks without upsetting
/// the others.
const LONG_SHUFFLE: usize = 2_000;

#[derive(Clone, Copy)]
pub struct Shuffle {
    place: Place,
}

impl<P: Items> Gen<P> for Shuffle {
    type Output = Vec<ItemOf<P>>;

    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<Self::Output, Stop> {
        let mut items = P::Access::list(input, cx, "shuffle", self.place)?;
        let (moves, mut at) = (items.len().saturating_sub(1), 0);
        cx.fixed_list(site, moves, "shuffle", self.place, |cx, site| {
            let from = at + cx.pick(site, (moves - at) as u64) as usize;
            if moves < LONG_SHUFFLE {
                items[at..=from].rotate_right(1);
            } else {
                items.swap(at, from);
            }
            at += 1;
            Ok(())
        })?;
        Ok(items)
    }
}
