//! The parts of a range of integers from which edgy values come.

use crate::range::Bounds;
use crate::seed::Mix;

/// The values within a radius of a centre.
#[derive(Clone, Copy)]
pub(super) struct Window(Centre, i16);

/// Where in a range a window lies.
#[derive(Clone, Copy)]
enum Centre {
    // These three are indices, which spares most draws a branch that cannot be predicted.
    Origin = 0,
    Least = 1,
    Greatest = 2,
    /// Zero, which differs from the origin if the range names another.
    Zero,
    PowerOfTwo,
    /// The origin, with a drawn power of two for the radius.
    OriginAtAnyScale,
}

/// The radius that covers any range: it is all ones at every width.
const ENDLESS: i16 = -1;

/// The windows of an edgy integer.
///
/// A bound needs a chance of 3.3% for 256 cases to miss it less than once in 5,000 runs. The narrow
/// windows make two independent draws equal, or adjacent, more than once in 300.
pub(super) static WINDOWS: Mix<Window, 12> = Mix::new([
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

/// Defines a window's span at one width, since 128-bit arithmetic is slow in debug builds.
macro_rules! span {
    ($name:ident: $offset:ty) => {
        /// How far above the lower bound a variant starts, and how many more values it holds.
        #[inline(always)]
        pub(super) const fn $name(
            self,
            variant: u32,
            bounds: &Bounds,
            zero: i128,
        ) -> ($offset, $offset) {
            let lo = bounds.lo as $offset;
            let width = (bounds.hi as $offset).wrapping_sub(lo);
            let origin = (bounds.origin as $offset).wrapping_sub(lo);
            let mut radius = self.1 as $offset;
            let centre = match self.0 {
                Centre::Origin | Centre::Least | Centre::Greatest => {
                    [origin, 0, width][self.0 as usize]
                }
                Centre::Zero if zero < bounds.lo || zero > bounds.hi => origin,
                Centre::Zero => (zero as $offset).wrapping_sub(lo),
                Centre::PowerOfTwo => match PowersOfTwo::within(bounds, zero).nth(variant) {
                    Some(power) => (zero.wrapping_add(power) as $offset).wrapping_sub(lo),
                    None => origin,
                },
                Centre::OriginAtAnyScale => {
                    radius = 1 << variant;
                    origin
                }
            };
            let below = if centre < radius { centre } else { radius };
            let above = if width - centre < radius { width - centre } else { radius };
            (centre - below, below + above)
        }
    };
}

// In each method, `zero` is where widening has put zero.
impl Window {
    /// The number of its last variant: a window may stand for one at each power of two.
    #[inline(always)]
    pub(super) const fn last_variant(self, bounds: &Bounds, zero: i128) -> u32 {
        match self.0 {
            Centre::PowerOfTwo => PowersOfTwo::within(bounds, zero).count().saturating_sub(1),
            Centre::OriginAtAnyScale => bounds.width().ilog2(),
            _ => 0,
        }
    }

    span!(narrow_span: u64);
    span!(wide_span: u128);
}

/// The powers of two within some bounds, and their negatives: each a least exponent and a count.
struct PowersOfTwo {
    positive: (u32, u32),
    negative: (u32, u32),
}

impl PowersOfTwo {
    #[inline]
    const fn within(&Bounds { lo, hi, .. }: &Bounds, zero: i128) -> Self {
        Self {
            positive: exponents(excess(lo, zero), excess(hi, zero)),
            negative: exponents(excess(zero, hi), excess(zero, lo)),
        }
    }

    #[inline(always)]
    const fn count(&self) -> u32 {
        self.positive.1 + self.negative.1
    }

    #[inline(always)]
    const fn nth(&self, n: u32) -> Option<i128> {
        if n < self.positive.1 {
            Some(1 << (self.positive.0 + n))
        } else if n < self.count() {
            Some(-1 << (self.negative.0 + n - self.positive.1))
        } else {
            None
        }
    }
}

/// How far `value` is above `level`, if at all.
#[inline(always)]
const fn excess(value: i128, level: i128) -> u128 {
    if value > level { value.wrapping_sub(level) as u128 } else { 0 }
}

/// The least exponent whose power of two is in `least..=greatest`, and how many such there are.
#[inline(always)]
const fn exponents(least: u128, greatest: u128) -> (u32, u32) {
    let first = if least == 0 { 0 } else { u128::BITS - (least - 1).leading_zeros() };
    (first, u128::BITS - greatest.leading_zeros() - first)
}
