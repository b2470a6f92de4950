//! Edgy integers: a window of the range is chosen, and then a value in it uniformly.

use std::marker::PhantomData;

use super::{Mix, Number};
use crate::Gen;
use crate::range::{Bounds, Integer, Scaled};
use crate::trace::{Context, Place, Site, Stop};

#[derive(Clone, Copy)]
enum Window {
    Whole,
    /// The values at most this far from the origin.
    NearOrigin(u8),
    NearLeast(u8),
    NearGreatest(u8),
    /// Zero and its neighbours, for when the origin is elsewhere.
    NearZero,
    NearPowerOfTwo,
    /// The values up to a drawn power of two from the origin.
    AnyMagnitude,
}

/// A bound needs a chance of 3.3% for 256 cases to miss it less than once in 5,000 runs. The narrow
/// windows make two independent draws equal, or adjacent, more than once in 300.
static WINDOWS: Mix<Window, 12> = Mix::new([
    (29, Window::Whole),
    (3, Window::NearOrigin(0)),
    (6, Window::NearOrigin(3)),
    (18, Window::NearOrigin(16)),
    (8, Window::NearOrigin(128)),
    (3, Window::NearLeast(0)),
    (4, Window::NearLeast(2)),
    (3, Window::NearGreatest(0)),
    (6, Window::NearGreatest(2)),
    (2, Window::NearZero),
    (9, Window::NearPowerOfTwo),
    (9, Window::AnyMagnitude),
]);

/// A value within `bounds`, in which `zero` stands for zero. It is not recorded.
#[inline]
fn edgy_integer(cx: &Context, site: Site, bounds: Bounds, zero: i128) -> i128 {
    let Bounds { mut lo, mut hi, origin } = bounds;
    // In a narrower range, every value is a bound or next to one.
    if bounds.width() > 3 {
        let (centre, radius) = match WINDOWS.draw(cx, site.child(0)) {
            Window::Whole => (origin, u128::MAX),
            Window::NearOrigin(radius) => (origin, radius as u128),
            Window::NearLeast(radius) => (lo, radius as u128),
            Window::NearGreatest(radius) => (hi, radius as u128),
            Window::NearZero => (if lo <= zero && zero <= hi { zero } else { origin }, 1),
            Window::NearPowerOfTwo => (power_of_two(cx, site.child(1), bounds, zero), 1),
            Window::AnyMagnitude => {
                let most = bounds.width().ilog2();
                (origin, 1 << cx.uniform(site.child(2), most as u64))
            }
        };
        if centre.wrapping_sub(lo) as u128 > radius {
            lo = centre.wrapping_sub(radius as i128);
        }
        if hi.wrapping_sub(centre) as u128 > radius {
            hi = centre.wrapping_add(radius as i128);
        }
    }
    let width = hi.wrapping_sub(lo) as u128;
    let offset = if width <= u64::MAX as u128 {
        cx.uniform(site, width as u64) as u128
    } else {
        cx.uniform_wide(site, width)
    };
    lo.wrapping_add(offset as i128)
}

/// One of the powers of two within `bounds`, or their negatives. The origin, if there are none.
#[inline]
fn power_of_two(cx: &Context, site: Site, bounds: Bounds, zero: i128) -> i128 {
    let Bounds { lo, hi, origin } = bounds;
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
        let drawn = edgy_integer(cx, site, bounds, T::WIDE_ZERO);
        Ok(cx.integer(site, drawn, bounds))
    }
}

/// `edgy() -< ..`, with no range to check.
pub(crate) struct EdgyInt<T>(pub(crate) PhantomData<fn() -> T>);

impl<T: Integer> Gen for EdgyInt<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<T, Stop> {
        let bounds = Bounds { lo: T::MIN.widen(), hi: T::MAX.widen(), origin: T::WIDE_ZERO };
        let drawn = edgy_integer(cx, site, bounds, T::WIDE_ZERO);
        Ok(cx.integer(site, drawn, bounds))
    }
}
