//! Picking from, and rearranging, the items of the input.

use std::collections::BTreeSet;
use std::panic::Location;

use super::items::Items;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Picks one item of its input, each as likely as any other. It shrinks towards the first.
///
/// The input is an array, a `Vec`, a `VecDeque`, a `BTreeSet`, or a reference, `Rc` or `Arc` to one
/// of those, to a slice or to a string. From those it clones only the item that it picks.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let methods = vec![String::from("GET"), String::from("PUT")];
/// assert!(methods.contains(&gens::element().sample(1, 99, &methods).unwrap()));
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
    type Output = P::Item;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<P::Item, Stop> {
        match input.count() {
            0 => Err(cx.misuse(
                "element",
                self.place,
                "the input is empty: there is nothing to pick",
            )),
            count => Ok(input.into_nth(cx.pick(site, count as u64 - 1) as usize)),
        }
    }
}

/// Puts the items of its input in an order, each order as likely as any other.
///
/// It takes what [`element`] takes, and shrinks towards the order of the input.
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
    type Output = Vec<P::Item>;

    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<Self::Output, Stop> {
        let mut items = input.into_items();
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

/// Keeps each item of its input with a chance of one half, in their order.
///
/// It takes what [`element`] takes, and shrinks by dropping items.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(gens::subsequence().sample(1, 99, [1, 2, 3, 4]).unwrap().is_sorted());
/// ```
#[track_caller]
pub fn subsequence() -> Subsequence {
    Subsequence { name: "subsequence", place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct Subsequence {
    name: &'static str,
    place: Place,
}

impl<P: Items> Gen<P> for Subsequence {
    type Output = Vec<P::Item>;

    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<Self::Output, Stop> {
        let mut items = input.into_items();
        let (mut kept, mut at) = (0, 0);
        cx.fixed_list(site, items.len(), self.name, self.place, |cx, site| {
            if cx.pick(site, 1) == 1 {
                items.swap(kept, at);
                kept += 1;
            }
            at += 1;
            Ok(())
        })?;
        items.truncate(kept);
        Ok(items)
    }
}

/// A [`subsequence`] of its input, as a set. It shrinks by dropping items.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let all = std::collections::BTreeSet::from(["read", "write", "execute"]);
/// assert!(gens::subset().sample(1, 99, &all).unwrap().is_subset(&all));
/// ```
#[track_caller]
pub fn subset() -> Subset {
    Subset(Subsequence { name: "subset", place: Location::caller() })
}

#[derive(Clone, Copy)]
pub struct Subset(Subsequence);

impl<P: Items<Item: Ord>> Gen<P> for Subset {
    type Output = BTreeSet<P::Item>;

    fn run(&self, cx: &mut Context, site: Site, input: P) -> Result<Self::Output, Stop> {
        self.0.run(cx, site, input).map(BTreeSet::from_iter)
    }
}
