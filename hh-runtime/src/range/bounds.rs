//! What a range of integers comes to at one size.

use super::{Growth, Integer, MAX_SIZE, Scaled};

/// Inclusive bounds and an origin between them, all [widened](Integer::widen).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub(crate) lo: i128,
    pub(crate) hi: i128,
    pub(crate) origin: i128,
}

impl Bounds {
    /// The indices `0..=last`.
    pub(crate) const fn indices(last: u64) -> Self {
        Self { lo: 0, hi: last as i128, origin: 0 }
    }

    /// One less than the number of values.
    #[inline(always)]
    pub(crate) const fn width(self) -> u128 {
        self.hi.wrapping_sub(self.lo) as u128
    }

    /// The part that a range with this growth has reached at `size`.
    pub(crate) fn at_size(self, growth: Growth, size: u32) -> Self {
        let reach = |bound: i128| growth.reach(bound.abs_diff(self.origin), size);
        Self {
            lo: self.origin.wrapping_sub_unsigned(reach(self.lo)),
            hi: self.origin.wrapping_add_unsigned(reach(self.hi)),
            origin: self.origin,
        }
    }
}

impl Growth {
    /// How far from the origin a range reaches at `size`, if it reaches `distance` in the end.
    fn reach(self, distance: u128, size: u32) -> u128 {
        if size >= MAX_SIZE {
            return distance;
        }
        match self {
            Self::Constant => distance,
            Self::Linear => match u32::try_from(distance) {
                // The common case, which needs no 128-bit division.
                Ok(short) => (u64::from(short) * u64::from(size) / u64::from(MAX_SIZE)).into(),
                Err(_) => {
                    let (size, max) = (u128::from(size), u128::from(MAX_SIZE));
                    distance / max * size + distance % max * size / max
                }
            },
            Self::Exponential => {
                let share = f64::from(size) / f64::from(MAX_SIZE);
                (((distance as f64 + 1.0).powf(share) - 1.0).round() as u128).min(distance)
            }
        }
    }
}

impl<T: Integer> Scaled<T> {
    /// The [rank](Integer::rank) of the least value and the number of values after it, for fast
    /// paths. It is `None` unless the range is valid, the same at every size, and within 64 bits.
    #[inline(always)]
    pub(crate) fn plain_span(&self) -> Option<(u64, u64)> {
        let Self { growth: Growth::Constant, origin: None, includes_start: true, .. } = *self
        else {
            return None;
        };
        let (start, end) = (self.start.rank(), self.end.rank());
        match self.includes_end {
            _ if T::IS_128_BITS => None,
            true if start <= end => Some((start, end - start)),
            false if start < end => Some((start, end - start - 1)),
            _ => None,
        }
    }

    /// Whether the range holds no value.
    pub(crate) fn is_empty(&self) -> bool {
        Self { origin: None, ..*self }.bounds().is_none()
    }

    /// The stated bounds, or `None` if they hold no value or not the origin.
    #[inline(always)]
    pub(crate) fn bounds(&self) -> Option<Bounds> {
        let (mut lo, mut hi) = (self.start.widen(), self.end.widen());
        if !self.includes_start {
            lo = lo.checked_add(1)?;
        }
        if !self.includes_end {
            if hi <= lo {
                return None;
            }
            hi = hi.wrapping_sub(1);
        }
        // Spelt out, because `clamp` is a call in debug builds.
        let origin = match self.origin {
            Some(origin) => origin.widen(),
            None if T::WIDE_ZERO < lo => lo,
            None if T::WIDE_ZERO > hi => hi,
            None => T::WIDE_ZERO,
        };
        if lo <= origin && origin <= hi { Some(Bounds { lo, hi, origin }) } else { None }
    }
}

impl<T: super::Scalar> Scaled<T> {
    /// The message for a range that is reversed, empty, or without its origin.
    pub(crate) fn fault(&self, is_empty: bool) -> String {
        if self.start > self.end {
            format!("the range {self:?} is reversed: its start is past its end")
        } else if is_empty {
            format!("the range {self:?} is empty")
        } else {
            format!("the origin of {self:?} is outside the range")
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::range::{exponential, linear};

    #[test]
    fn growing_ranges_start_at_the_origin_only_widen_and_end_on_their_bounds() {
        let widest = i128::MIN..=i128::MAX;
        for range in [linear(widest.clone()), exponential(widest), linear(-7..=1000).origin(3)] {
            let stated = range.bounds().unwrap();
            let at = |size| stated.at_size(range.growth, size);
            assert_eq!((at(0).lo, at(0).hi), (stated.origin, stated.origin));
            assert!((0..99).all(|s| at(s + 1).lo <= at(s).lo && at(s).hi <= at(s + 1).hi));
            assert_eq!(at(99), stated);
            assert_eq!(at(1_000), stated);
        }
    }
}
