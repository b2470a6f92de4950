//! Uniform integers and booleans.

use std::marker::PhantomData;
use std::panic::Location;

use crate::Gen;
use crate::range::{Growth, Integer, IntoRange, Scaled};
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

impl<T: Integer, R: IntoRange<T>> Gen<R> for Int<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, range: R) -> Result<T, Stop> {
        let range = range.into_range();
        // The same draw as below, spared the 128-bit arithmetic that is slow in debug builds.
        if let Scaled { growth: Growth::Constant, origin: None, .. } = range
            && !T::IS_128_BITS
            && !cx.is_traced()
        {
            let (start, end) = (range.start.rank(), range.end.rank());
            if start < end {
                let last = end - start - !range.includes_end as u64;
                return Ok(T::from_rank(start + site.uniform(last)));
            }
        }
        self.draw_within(cx, site, &range)
    }
}

impl<T: Integer> Int<T> {
    #[inline]
    fn draw_within(&self, cx: &mut Context, site: Site, range: &Scaled<T>) -> Result<T, Stop> {
        let bounds = ok!(cx.bounds(range, "int", self.place));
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
        if self.is_traced() { self.pick_traced(site, last) } else { site.uniform(last) }
    }

    #[cold]
    fn pick_traced(&mut self, site: Site, last: u64) -> u64 {
        let drawn = self.uniform(site, last);
        self.index(site, drawn, last)
    }
}
