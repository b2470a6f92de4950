//! Strings and collections.

use std::any::type_name;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::hash::{BuildHasher, Hash};
use std::marker::PhantomData;
use std::panic::Location;
use std::rc::Rc;
use std::sync::Arc;

use super::integer_unit::draw_offsets;
use super::{Arbitrary, any};
use crate::Gen;
use crate::gens::edgy_length;
use crate::range::Bounds;
use crate::theme::{Encoding, Text};
use crate::trace::{Context, Site, Stop};

/// What the size is divided by for a collection's elements.
///
/// Dividing by the length instead would make the elements grow as the collection shrinks.
const NESTING_DIVISOR: u32 = 3;

/// A list of an edgy length up to the size, and the functions that make a collection of it.
struct AnyList<T, New, Push> {
    with_capacity: New,
    push: Push,
    element: PhantomData<fn() -> T>,
}

#[inline(always)]
fn list<T: Arbitrary, C>(
    with_capacity: impl Fn(usize) -> C,
    push: impl Fn(&mut C, T),
) -> impl Gen<Output = C> {
    AnyList { with_capacity, push, element: PhantomData }
}

impl<T: Arbitrary, C, New: Fn(usize) -> C, Push: Fn(&mut C, T)> Gen for AnyList<T, New, Push> {
    type Output = C;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<C, Stop> {
        let size = cx.size();
        let drawn = if cx.is_plain_and_direct() || !is_steered_list(cx, type_name::<C>()) {
            edgy_length(cx, site, size)
        } else if const { T::__TEXT_UNIT.is_some() }
            && let Some(unit) = T::__TEXT_UNIT
            && let Some(mut text) = themed_text(cx, site, unit.encoding)
        {
            let mut collection = (self.with_capacity)(text.len());
            ok!(spell(cx, site, &mut text, &mut |cx, site, code| {
                (self.push)(&mut collection, (unit.record)(cx, site, code));
            }));
            return Ok(collection);
        } else {
            themed_length(cx, site)
        };
        let bounds = Bounds::indices(size as u64);
        let (len, elements) = ok!(cx.open_list(site, drawn, bounds, "any", Location::caller()));
        let (mut collection, element) = ((self.with_capacity)(len), T::arbitrary());
        if const { T::__INTEGER_UNIT.is_some() }
            && !cx.is_plain_and_direct()
            && let Some(unit) = T::__INTEGER_UNIT
            && draw_offsets(cx, site, len, (unit.table)(), &mut |mut offsets| {
                while let [offset, rest @ ..] = offsets {
                    (self.push)(&mut collection, (unit.at_offset)(*offset));
                    offsets = rest;
                }
            })
        {
            return Ok(collection);
        }
        ok!(cx.resized(size / NESTING_DIVISOR, |cx| {
            cx.each(elements, len, |cx, site| {
                (self.push)(&mut collection, ok!(element.run(cx, site, ())));
                Ok(())
            })
        }));
        Ok(collection)
    }
}

/// Whether the theme steers the list that is about to be drawn. A survey is told its type.
fn is_steered_list(cx: &mut Context, name: &'static str) -> bool {
    cx.name_next(name);
    cx.is_steered()
}

/// The length of a list at the present size, under the theme. It is not recorded.
fn themed_length(cx: &Context, site: Site) -> usize {
    let longest = cx.theme().affordable_length(cx.size());
    let usual = |site| edgy_length(cx, site, longest) as u64;
    cx.theme().length(site, 0, longest.into(), &usual) as usize
}

/// The text with which the theme fills a list at the present size, if any.
fn themed_text(cx: &Context, site: Site, encoding: Encoding) -> Option<Text> {
    let longest = cx.theme().affordable_length(cx.size());
    let usual = |site| edgy_length(cx, site, longest) as u64;
    cx.theme().text(site, encoding, longest.into(), &usual)
}

/// Records a list as long as `text`, and calls `push` with the site and the code of each element.
fn spell(
    cx: &mut Context,
    site: Site,
    text: &mut Text,
    push: &mut dyn FnMut(&mut Context, Site, u32),
) -> Result<(), Stop> {
    let bounds = Bounds::indices(cx.size() as u64);
    let (len, elements) = ok!(cx.open_list(site, text.len(), bounds, "any", Location::caller()));
    let mut index = 0;
    // The text has its order already.
    cx.without_theme(|cx| {
        cx.each(elements, len, |cx, site| {
            push(cx, site, text.unit(index));
            index += 1;
            Ok(())
        })
    })
}

/// A collection that is filled one element at a time.
pub(super) fn collected<T: Arbitrary, C: Default + Extend<T>>() -> impl Gen<Output = C> {
    list(|_| C::default(), |collection: &mut C, item: T| collection.extend([item]))
}

/// A deque of `items` that was filled from both ends, so that its storage mostly wraps round.
fn wrapped<T>((mut items, in_front): (Vec<T>, u8)) -> VecDeque<T> {
    let mut deque = VecDeque::with_capacity(items.len());
    deque.extend(items.drain(usize::from(in_front) % items.len().max(1)..));
    items.into_iter().rev().for_each(|item| deque.push_front(item));
    deque
}

arbitrary! {
    [] String => list(String::with_capacity, String::push);
    [T: Arbitrary] Vec<T> => list(Vec::with_capacity, Vec::push);
    [T: Arbitrary] VecDeque<T> => any().map(wrapped);
    [T: Arbitrary] LinkedList<T> => collected::<T, _>();
    [T: Arbitrary + Ord] BinaryHeap<T> => collected::<T, _>();
    [T: Arbitrary + Ord] BTreeSet<T> => collected::<T, _>();
    [K: Arbitrary + Ord, V: Arbitrary] BTreeMap<K, V> => collected::<(K, V), _>();
    [T: Arbitrary + Eq + Hash, S: BuildHasher + Default] HashSet<T, S> => collected::<T, _>();
    [K: Arbitrary + Eq + Hash, V: Arbitrary, S: BuildHasher + Default] HashMap<K, V, S>
        => collected::<(K, V), _>();
}

macro_rules! slices_behind {
    ($($pointer:ident)+) => {
        arbitrary! {$(
            [] $pointer<str> => any::<String>().map(Self::from);
            [T: Arbitrary] $pointer<[T]> => any::<Vec<T>>().map(Self::from);
        )+}
    };
}

slices_behind!(Box Rc Arc);
