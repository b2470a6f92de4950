//! Uniform integers and booleans.

use std::marker::PhantomData;
use std::panic::Location;

use super::edgy::themed_integer;
use crate::Gen;
use crate::generator::run_many;
use crate::range::{Integer, IntoRange, Scaled};
use crate::trace::{Context, Place, Site, Stop};

/// Draws an integer from the range that is its input, each value exactly as likely as any other.
///
/// It shrinks to the range's origin first, and then bisects the way there.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(matches!(gens::int().sample(1, 99, -3..3), Some(-3..3)));
/// assert!(gens::int::<u8>().sample(1, 99, ..).is_some());
/// ```
#[track_caller]
#[inline(always)]
pub fn int<T>() -> Int<T> {
    Int { place: Location::caller(), output: PhantomData }
}

pub struct Int<T> {
    place: Place,
    output: PhantomData<fn() -> T>,
}

copy_for_any!(Int<T>);

/// A list of `len` integers, on `first` and its next siblings. An optimised build writes each once.
/// An iterator would cost a debug build several calls for each, so that fills the list beforehand.
macro_rules! list {
    ($len:ident, $first:ident, |$site:ident| $draw:expr) => {{
        let mut $site = $first;
        if const { cfg!(debug_assertions) } {
            // Zeros would come from `calloc`, which is slow for a short list.
            let mut values = vec![T::MAX; $len];
            let mut unfilled = &mut values[..];
            while let [value, rest @ ..] = unfilled {
                *value = $draw;
                ($site, unfilled) = ($site.next_sibling(), rest);
            }
            values
        } else {
            let mut values = Vec::with_capacity($len);
            values.extend((0..$len).map(move |_| {
                // It keeps the loop from being vectorised, since narrow vectors multiply words slowly.
                if !cfg!(target_feature = "avx2") {
                    std::hint::black_box(());
                }
                ($draw, $site = $site.next_sibling()).0
            }));
            values
        }
    }};
}

impl<T: Integer, R: IntoRange<T>> Gen<R> for Int<T> {
    type Output = T;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(&self, cx: &mut Context, site: Site, range: R) -> Result<T, Stop> {
        let range = range.into_range();
        match range.plain_span() {
            Some((least, last)) if cx.is_direct() => Ok(T::from_rank(least + site.uniform(last))),
            // A copy, so that the range need not be in memory on the way past.
            _ => Self::draw_within(cx, site, &Scaled { ..range }, self.place),
        }
    }

    #[inline]
    fn run_many(&self, cx: &mut Context, first: Site, len: usize, range: R) -> Result<Vec<T>, Stop>
    where
        R: Clone,
    {
        let range = range.into_range();
        let (Some((least, last)), true) = (range.plain_span(), cx.is_direct()) else {
            return run_many(self, cx, first, len, range);
        };
        if last == 0 || last & last.wrapping_add(1) != 0 {
            return Ok(list!(len, first, |site| T::from_rank(least + site.uniform(last))));
        }
        // The first word always decides among 2ⁿ values, so the loop needs no branch.
        let unused_bits = last.leading_zeros();
        Ok(list!(len, first, |site| T::from_rank(least + (site.word() >> unused_bits))))
    }
}

impl<T: Integer> Int<T> {
    #[inline(never)]
    fn draw_within(
        cx: &mut Context,
        site: Site,
        range: &Scaled<T>,
        place: Place,
    ) -> Result<T, Stop> {
        let bounds = ok!(cx.bounds(range, "int", place));
        if cx.is_steered() {
            let drawn = themed_integer(cx, site, &bounds, T::WIDE_ZERO);
            return Ok(cx.integer(site, drawn, bounds));
        }
        let offset = if T::IS_128_BITS {
            cx.uniform_wide(site, bounds.width())
        } else {
            cx.uniform(site, bounds.width() as u64) as u128
        };
        Ok(cx.integer(site, bounds.lo.wrapping_add(offset as i128), bounds))
    }
}

/// Draws `true` and `false` equally often, and shrinks to `false`.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let tree = format!("{:?}", gens::boolean().tree(1, 99, ()).unwrap());
/// assert!(tree == "false" || tree == "true{false}");
/// ```
#[inline(always)]
pub fn boolean() -> Boolean {
    Boolean
}

#[derive(Clone, Copy)]
pub struct Boolean;

impl Gen for Boolean {
    type Output = bool;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<bool, Stop> {
        Ok(cx.pick(site, 1) == 1)
    }
}

impl Context {
    /// Draws an index in `0..=last` uniformly, which shrinks towards zero.
    #[inline(always)]
    pub(super) fn pick(&mut self, site: Site, last: u64) -> u64 {
        if self.is_direct() { site.uniform(last) } else { self.pick_indirectly(site, last) }
    }

    #[cold]
    fn pick_indirectly(&mut self, site: Site, last: u64) -> u64 {
        let drawn = self.draw_index(site, last);
        self.index(site, drawn, last)
    }
}
