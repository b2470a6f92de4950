//! Exact fractions.

use std::cmp::Ordering;
use std::fmt;

use super::natural::Natural;

/// An exact probability: a fraction in lowest terms, of any size.
///
/// It prints as `3/8`, and compares with a pair as that fraction: `p == (3, 8)`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Probability {
    numerator: Natural,
    denominator: Natural,
}

impl Probability {
    pub(crate) const ZERO: Self = Self { numerator: Natural::ZERO, denominator: Natural::ONE };
    pub(crate) const ONE: Self = Self { numerator: Natural::ONE, denominator: Natural::ONE };

    /// The nearest `f64`, to within rounding.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        // Either part alone may be too large for a float, so divide first, keeping 64 bits.
        let shift = 64 + self.denominator.bits().saturating_sub(self.numerator.bits());
        let scaled = (&self.numerator * &Natural::power_of_two(shift)).divide(&self.denominator).0;
        let scaled = scaled.to_u128().expect("a probability is at most 1") as f64;
        scaled * 0.5f64.powi(64) * 0.5f64.powi(shift as i32 - 64)
    }

    #[inline]
    pub(crate) fn new(numerator: Natural, denominator: Natural) -> Self {
        let common = numerator.gcd(&denominator);
        Self { numerator: numerator.divide(&common).0, denominator: denominator.divide(&common).0 }
    }

    #[inline]
    pub(crate) fn ratio(numerator: u128, denominator: u128) -> Self {
        Self::new(Natural::Small(numerator), Natural::Small(denominator))
    }

    /// The exact value of a float in `0.0..=1.0`.
    #[inline]
    pub(crate) fn from_f64(value: f64) -> Self {
        let (exponent, fraction) =
            ((value.to_bits() >> 52) as u32 & 0x7FF, value.to_bits() & ((1 << 52) - 1));
        let mantissa = if exponent == 0 { fraction << 1 } else { fraction | 1 << 52 };
        Self::new(Natural::Small(mantissa.into()), Natural::power_of_two(1075 - exponent))
    }

    /// `⌊self · whole⌋`, which must fit.
    #[inline]
    pub(crate) fn share_of(&self, whole: &Natural) -> u128 {
        let share = (&self.numerator * whole).divide(&self.denominator).0;
        share.to_u128().expect("a partition has at most 2¹²⁸ parts")
    }

    /// About how many steps it takes to calculate with this fraction.
    #[inline]
    pub(crate) fn cost(&self) -> u64 {
        u64::from(self.denominator.bits().saturating_sub(128) / 4)
    }

    /// The fraction if it is short enough to read, or else an approximation.
    #[inline]
    pub(crate) fn brief(&self) -> String {
        match self.to_f64() {
            _ if self.denominator.bits() <= 40 => self.to_string(),
            value if value >= 1e-4 => format!("≈{value:.6}"),
            value if value > 0.0 => format!("≈{value:.2e}"),
            _ => format!("≈2^-{}", self.denominator.bits() - self.numerator.bits()),
        }
    }

    #[inline]
    pub(crate) fn parts(&self) -> (&Natural, &Natural) {
        (&self.numerator, &self.denominator)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.numerator == Natural::ZERO
    }

    #[inline]
    pub(crate) fn plus(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a + b)
    }

    #[inline]
    pub(crate) fn minus(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a - b)
    }

    #[inline]
    pub(crate) fn times(&self, other: &Self) -> Self {
        // Cancelling crosswise first keeps a large fraction cheap to multiply by a small one.
        let a = Self::new(self.numerator.clone(), other.denominator.clone());
        let b = Self::new(other.numerator.clone(), self.denominator.clone());
        Self {
            numerator: &a.numerator * &b.numerator,
            denominator: &a.denominator * &b.denominator,
        }
    }

    #[inline]
    pub(crate) fn over(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.denominator, &self.denominator * &other.numerator)
    }

    #[inline]
    pub(crate) fn distance(&self, other: &Self) -> Self {
        self.max(other).minus(self.min(other))
    }

    pub(crate) fn sum<'a>(terms: impl IntoIterator<Item = &'a Self>) -> Self {
        terms.into_iter().fold(Self::ZERO, |sum, term| sum.plus(term))
    }

    /// Applies `operation` to the numerators over the least common denominator.
    #[inline]
    fn combine(&self, other: &Self, operation: fn(&Natural, &Natural) -> Natural) -> Self {
        let common = self.denominator.gcd(&other.denominator);
        let own = self.denominator.divide(&common).0;
        let others = other.denominator.divide(&common).0;
        let numerator = operation(&(&self.numerator * &others), &(&other.numerator * &own));
        // Only a factor of `common` can cancel.
        let rest = Self::new(numerator, common);
        Self { numerator: rest.numerator, denominator: &(&own * &others) * &rest.denominator }
    }
}

impl Ord for Probability {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Probability {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq<(u128, u128)> for Probability {
    #[inline]
    fn eq(&self, &(numerator, denominator): &(u128, u128)) -> bool {
        denominator != 0 && *self == Self::ratio(numerator, denominator)
    }
}

impl fmt::Display for Probability {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator == Natural::ONE {
            f.pad(&self.numerator.to_string())
        } else {
            f.pad(&format!("{}/{}", self.numerator, self.denominator))
        }
    }
}

impl fmt::Debug for Probability {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_stays_in_lowest_terms() {
        let fractions = || (1..=12).flat_map(|d| (0..=d).map(move |n| (n, d)));
        for (a, b) in fractions() {
            for (c, d) in fractions() {
                let (x, y) = (Probability::ratio(a, b), Probability::ratio(c, d));
                assert_eq!(x.plus(&y), (a * d + c * b, b * d));
                assert_eq!(x.times(&y), (a * c, b * d));
                assert_eq!(x.plus(&y).minus(&y), x);
                assert_eq!(x.cmp(&y), (a * d).cmp(&(c * b)));
            }
        }
    }

    #[test]
    fn floats_convert_exactly() {
        assert_eq!(Probability::from_f64(0.1), (3_602_879_701_896_397, 1 << 55));
        for value in [0.0, -0.0, 5e-324, f64::MIN_POSITIVE, 0.3, 1.0] {
            assert_eq!(Probability::from_f64(value).to_f64(), value);
        }
    }

    #[test]
    fn huge_parts_convert_to_a_float() {
        let tiny = Probability::new(Natural::ONE, Natural::power_of_two(2000));
        assert_eq!(Probability::ratio(1, 4).plus(&tiny).to_f64(), 0.25);
        assert_eq!(tiny.to_f64(), 0.0);
        assert_eq!(Probability::ONE.to_f64(), 1.0);
    }
}
