//! Edgy integers: a window of the range is chosen, and then a value in it uniformly.

use std::marker::PhantomData;

use super::{Mix, Number};
use crate::Gen;
use crate::range::{Bounds, Integer, Scaled};
use crate::trace::{Context, Place, Site, Stop};

/// The values within a radius of a centre.
#[derive(Clone, Copy)]
struct Window(Centre, i16);

#[derive(Clone, Copy)]
enum Centre {
    // These three are indices, which spares most draws a branch that cannot be predicted.
    Origin = 0,
    Least = 1,
    Greatest = 2,
    /// For when the origin is elsewhere.
    Zero,
    PowerOfTwo,
    /// The origin, with a drawn power of two for the radius.
    OriginAtAnyScale,
}

/// The radius that is all ones at any width.
const ENDLESS: i16 = -1;

/// A bound needs a chance of 3.3% for 256 cases to miss it less than once in 5,000 runs. The narrow
/// windows make two independent draws equal, or adjacent, more than once in 300.
static WINDOWS: Mix<Window, 12> = Mix::new([
    (29, Window(Centre::Origin, ENDLESS)),
    (3, Window(Centre::Origin, 0)),
    (6, Window(Centre::Origin, 3)),
    (18, Window(Centre::Origin, 16)),
    (8, Window(Centre::Origin, 128)),
    (3, Window(Centre::Least, 0)),
    (4, Window(Centre::Least, 2)),
    (3, Window(Centre::Greatest, 0)),
    (6, Window(Centre::Greatest, 2)),
    (2, Window(Centre::Zero, 1)),
    (9, Window(Centre::PowerOfTwo, 1)),
    (9, Window(Centre::OriginAtAnyScale, 0)),
]);

/// Defines the draw at one width, since 128-bit arithmetic is slow in debug builds.
macro_rules! edgy_offset {
    ($name:ident: $offset:ty, $uniform:ident) => {
        /// How far above the lower bound a value lies. `zero` is where widening has put zero.
        #[inline]
        fn $name(cx: &Context, site: Site, bounds: &Bounds, zero: i128) -> $offset {
            let lo = bounds.lo as $offset;
            let width = (bounds.hi as $offset).wrapping_sub(lo);
            // In so narrow a range, every value is a bound or next to one.
            if width <= 3 {
                return cx.$uniform(site, width);
            }
            let origin = (bounds.origin as $offset).wrapping_sub(lo);
            let Window(centre, radius) = WINDOWS.draw(cx, site.child(0));
            let mut radius = radius as $offset;
            let centre = match centre {
                Centre::Origin | Centre::Least | Centre::Greatest => {
                    [origin, 0, width][centre as usize]
                }
                Centre::Zero if zero < bounds.lo || zero > bounds.hi => origin,
                Centre::Zero => (zero as $offset).wrapping_sub(lo),
                Centre::PowerOfTwo => {
                    (power_of_two(cx, site.child(1), bounds, zero) as $offset).wrapping_sub(lo)
                }
                Centre::OriginAtAnyScale => {
                    radius = 1 << cx.uniform(site.child(2), width.ilog2() as u64);
                    origin
                }
            };
            let below = if centre < radius { centre } else { radius };
            let above = if width - centre < radius { width - centre } else { radius };
            centre - below + cx.$uniform(site, below + above)
        }
    };
}

edgy_offset!(narrow_offset: u64, uniform);
edgy_offset!(wide_offset: u128, uniform_wide);

#[inline(always)]
fn draw<T: Integer>(cx: &mut Context, site: Site, bounds: &Bounds) -> T {
    let offset = if T::IS_128_BITS {
        wide_offset(cx, site, bounds, T::WIDE_ZERO) as i128
    } else {
        let offset = narrow_offset(cx, site, bounds, 0);
        if !cx.is_traced() {
            return T::from_rank((bounds.lo as u64 ^ T::RANK_OF_ZERO) + offset);
        }
        offset as i128
    };
    cx.integer(site, bounds.lo.wrapping_add(offset), *bounds)
}

/// One of the powers of two within `bounds`, or their negatives. The origin, if there are none.
#[inline]
fn power_of_two(cx: &Context, site: Site, bounds: &Bounds, zero: i128) -> i128 {
    let Bounds { lo, hi, origin } = *bounds;
    let above = |bound: i128| if bound > zero { bound.wrapping_sub(zero) as u128 } else { 0 };
    let below = |bound: i128| if bound < zero { zero.wrapping_sub(bound) as u128 } else { 0 };
    let (first_positive, positives) = exponents(above(lo), above(hi));
    let (first_negative, negatives) = exponents(below(hi), below(lo));
    if positives + negatives == 0 {
        return origin;
    }
    let n = cx.uniform(site, (positives + negatives - 1) as u64) as u32;
    if n < positives {
        zero.wrapping_add(1 << (first_positive + n))
    } else {
        zero.wrapping_sub(1 << (first_negative + n - positives))
    }
}

/// The least exponent whose power of two is in `least..=greatest`, and how many such there are.
#[inline(always)]
fn exponents(least: u128, greatest: u128) -> (u32, u32) {
    let first = if least == 0 { 0 } else { u128::BITS - (least - 1).leading_zeros() };
    (first, u128::BITS - greatest.leading_zeros() - first)
}

impl<T: Integer> Number for T {
    #[inline]
    fn draw_edgy(cx: &mut Context, site: Site, range: &Scaled<T>, place: Place) -> Result<T, Stop> {
        let bounds = ok!(cx.bounds(range, "edgy", place));
        Ok(draw(cx, site, &bounds))
    }
}

/// `edgy() -< ..`, with no range to check.
pub(crate) struct EdgyInt<T>(pub(crate) PhantomData<fn() -> T>);

impl<T: Integer> Gen for EdgyInt<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        let whole =
            const { &Bounds { lo: T::WIDE_LIMITS.0, hi: T::WIDE_LIMITS.1, origin: T::WIDE_ZERO } };
        Ok(draw(cx, site, whole))
    }
}
