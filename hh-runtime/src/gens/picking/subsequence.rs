//! Keeping some of the items, in their order.

use std::collections::BTreeSet;
use std::panic::Location;

use super::access::Access;
use super::items::{ItemOf, Items};
use crate::Gen;
use crate::range::{Lengths, Scaled};
use crate::trace::{Context, Place, Site, Stop};

/// Keeps some of the items of its input, in their order. It shrinks by dropping items.
///
/// It takes what [`element`](super::element()) takes, and keeps each item with a chance of one half.
///
/// It also takes `(lengths, items)`. Then each length that there are enough items for is as likely
/// as any other, and so is each selection of that length. That shrinks to earlier items too, and
/// never below the least length.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(gens::subsequence().sample(1, 99, [1, 2, 3, 4]).unwrap().is_sorted());
/// assert_eq!(gens::subsequence().sample(1, 99, (2, "abcd")).unwrap().len(), 2);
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

impl<I: SubsequenceInput> Gen<I> for Subsequence {
    type Output = Vec<ItemOf<I::Items>>;

    fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<Self::Output, Stop> {
        let (lengths, items) = input.into_parts();
        let mut items = <I::Items as Items>::Access::list(items, cx, self.name, self.place)?;
        let (count, mut kept) = (items.len(), 0);
        let keep = &mut |index| {
            items.swap(kept, index);
            kept += 1;
        };
        match lengths {
            None => self.toss_for_each(cx, site, count, keep)?,
            Some(lengths) => self.select(cx, site, count, &lengths, keep)?,
        }
        items.truncate(kept);
        Ok(items)
    }
}

impl Subsequence {
    /// Calls `keep` on each index below `count` with a chance of one half.
    #[inline]
    fn toss_for_each(
        &self,
        cx: &mut Context,
        site: Site,
        count: usize,
        keep: &mut dyn FnMut(usize),
    ) -> Result<(), Stop> {
        let mut index = 0;
        cx.fixed_list(site, count, self.name, self.place, |cx, site| {
            if cx.pick(site, 1) == 1 {
                keep(index);
            }
            index += 1;
            Ok(())
        })
    }

    /// Draws a list of distinct indices below `count`, and calls `keep` on them in ascending order.
    ///
    /// An element records the index itself and not its rank among the free ones, so that dropping
    /// one leaves the others as they are. One that is shrunk to a taken index is left out, or gets the
    /// first free index if the least length needs it.
    #[inline]
    fn select(
        &self,
        cx: &mut Context,
        site: Site,
        count: usize,
        lengths: &Scaled<usize>,
        keep: &mut dyn FnMut(usize),
    ) -> Result<(), Stop> {
        let Self { name, place } = *self;
        let mut bounds = cx.bounds(lengths, name, place)?;
        if bounds.lo > count as i128 {
            let least = bounds.lo;
            let problem = format!("the least length is {least}, but the input has only {count}");
            return Err(cx.misuse(name, place, problem));
        }
        bounds.hi = bounds.hi.min(count as i128);
        let drawn = bounds.lo as usize + cx.uniform(site, bounds.width() as u64) as usize;
        let (len, elements) = cx.open_list(site, drawn, bounds, name, place)?;
        let (mut free, mut is_kept) = (Vec::from_iter(0..count), vec![false; count]);
        let mut spare = len - bounds.lo as usize;
        cx.each(elements, len, |cx, site| {
            let drawn = free[cx.uniform(site, free.len() as u64 - 1) as usize];
            let wanted = cx.index(site, drawn as u64, count as u64 - 1) as usize;
            match free.binary_search(&wanted) {
                Err(_) if spare > 0 => spare -= 1,
                found => is_kept[free.remove(found.unwrap_or(0))] = true,
            }
            Ok(())
        })?;
        (0..count).filter(|&index| is_kept[index]).for_each(keep);
        Ok(())
    }
}

/// A [`subsequence`] of its input, as a set. It takes the same input, and shrinks in the same way.
///
/// With lengths, an item that the input repeats counts once.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let all = std::collections::BTreeSet::from(["read", "write", "execute"]);
/// assert!(gens::subset().sample(1, 99, &all).unwrap().is_subset(&all));
/// assert!(!gens::subset().sample(1, 99, (1..=3, &all)).unwrap().is_empty());
/// ```
#[track_caller]
pub fn subset() -> Subset {
    Subset(Subsequence { name: "subset", place: Location::caller() })
}

#[derive(Clone, Copy)]
pub struct Subset(Subsequence);

impl<I: SubsequenceInput> Gen<I> for Subset
where
    ItemOf<I::Items>: Ord,
{
    type Output = BTreeSet<ItemOf<I::Items>>;

    fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<Self::Output, Stop> {
        let (lengths, items) = input.into_parts();
        let Some(lengths) = lengths else {
            return self.0.run(cx, site, items).map(BTreeSet::from_iter);
        };
        let items = <I::Items as Items>::Access::list(items, cx, self.0.name, self.0.place)?;
        self.0.run(cx, site, (lengths, BTreeSet::from_iter(items))).map(BTreeSet::from_iter)
    }
}

/// Items to pick from, with or without lengths.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of items to pick from",
    label = "expected what `element()` takes, or `(lengths, items)` as in `(1..=3, &items)`",
    note = "a `HashMap` or a `HashSet` has another order in every process, so use a `BTreeMap` or a \
            `BTreeSet`",
    note = "lengths are `usize`, and a range of them needs an end"
)]
pub trait SubsequenceInput {
    type Items: Items;

    fn into_parts(self) -> (Option<Scaled<usize>>, Self::Items);
}

#[diagnostic::do_not_recommend]
impl<P: Items> SubsequenceInput for P {
    type Items = P;

    fn into_parts(self) -> (Option<Scaled<usize>>, P) {
        (None, self)
    }
}

#[diagnostic::do_not_recommend]
impl<L: Lengths, P: Items> SubsequenceInput for (L, P) {
    type Items = P;

    fn into_parts(self) -> (Option<Scaled<usize>>, P) {
        (Some(self.0.into_lengths()), self.1)
    }
}
