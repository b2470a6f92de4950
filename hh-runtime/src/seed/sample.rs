//! Questions about a site's sample σ, an unbounded binary fraction in `[0, 1)`.
//!
//! Every answer is exact and monotone in σ. A further word of σ is mixed only when those so far do
//! not decide.

use super::Site;

impl Site {
    /// ⌊σ · (max + 1)⌋.
    #[inline(always)]
    pub(crate) fn uniform(self, max: u64) -> u64 {
        let word = self.word() as u128;
        let product = word.wrapping_mul(max as u128).wrapping_add(word);
        // The unread words add less than `max + 1` to the product.
        if product as u64 <= !max { (product >> 64) as u64 } else { self.uniform_undecided(max) }
    }

    /// [`uniform`](Self::uniform) with no branch, and whether later words may still change it.
    /// `is_narrow` promises that `max` is below `u64::MAX`.
    #[inline(always)]
    pub(crate) const fn uniform_by_first_word(self, max: u64, is_narrow: bool) -> (u64, bool) {
        let (word, count) = (self.word(), max.wrapping_add(1));
        let product = (word as u128).wrapping_mul(count as u128);
        let drawn = if is_narrow || count != 0 { (product >> 64) as u64 } else { word };
        (drawn, product as u64 > !max)
    }

    #[cold]
    fn uniform_undecided(self, max: u64) -> u64 {
        self.uniform_wide(max.into()) as u64
    }

    /// The index of the weight in whose share of `total`, their sum, σ falls.
    #[inline(always)]
    pub(crate) fn weighted(self, weights: &[u64], total: u64) -> usize {
        weight_at(weights, self.uniform(total - 1))
    }

    /// ⌊σ · (max + 1)⌋, for up to 2¹²⁸ values.
    pub(crate) fn uniform_wide(self, max: u128) -> u128 {
        scale(|index| self.nth_word(index), max)
    }

    /// Whether σ < `threshold`, which is in `0.0..=1.0`.
    #[inline]
    pub(crate) fn is_below(self, threshold: f64) -> bool {
        threshold >= 1.0 || is_below(|index| self.nth_word(index), threshold)
    }
}

/// The index of the weight in whose share `drawn`, which is below their sum, falls.
#[inline(always)]
pub(crate) fn weight_at(mut weights: &[u64], mut drawn: u64) -> usize {
    let mut index = 0;
    while let [weight, rest @ ..] = weights
        && drawn >= *weight
    {
        drawn -= *weight;
        weights = rest;
        index += 1;
    }
    index
}

fn scale(word: impl Fn(u64) -> u64, max: u128) -> u128 {
    let digit = |index: u64| u128::from(word(2 * index)) << 64 | u128::from(word(2 * index + 1));
    let Some(count) = max.checked_add(1) else { return digit(0) };
    let (whole, mut fraction) = widening_mul(digit(0), count);
    let mut index = 1;
    while fraction > !max {
        let (carried, rest) = widening_mul(digit(index), count);
        match fraction.checked_add(carried) {
            None => return whole + 1,
            Some(u128::MAX) => fraction = rest,
            Some(_) => break,
        }
        index += 1;
    }
    whole
}

#[inline]
fn is_below(word: impl Fn(u64) -> u64, threshold: f64) -> bool {
    const WORD: f64 = 18_446_744_073_709_551_616.0;
    let (mut rest, mut index) = (threshold, 0);
    while rest > 0.0 {
        // Scaling by a power of two and taking off the whole part are both exact.
        let digit = (rest * WORD) as u64;
        let drawn = word(index);
        if drawn != digit {
            return drawn < digit;
        }
        rest = rest * WORD - digit as f64;
        index += 1;
    }
    false
}

/// The high and low halves of `a * b`.
fn widening_mul(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let low = (a & LOW) * (b & LOW);
    let middle = (a >> 64) * (b & LOW) + (low >> 64);
    let other_middle = (a & LOW) * (b >> 64) + (middle & LOW);
    ((a >> 64) * (b >> 64) + (middle >> 64) + (other_middle >> 64), a.wrapping_mul(b))
}

#[cfg(test)]
mod tests {
    use super::*;

    const THIRD: u64 = u64::MAX / 3;

    #[test]
    fn a_late_word_decides_a_sample_that_is_next_to_a_boundary() {
        for late in 1..7 {
            let nudged = |last: u64| move |index| if index == late { last } else { THIRD };
            assert_eq!(scale(nudged(THIRD - 1), 2), 0, "word {late}");
            assert_eq!(scale(nudged(THIRD + 1), 2), 1, "word {late}");
        }
    }

    #[test]
    fn narrow_and_wide_draws_agree() {
        for number in 0..2_000 {
            let site = Site::from_bits(7).child(number);
            for max in [0, 2, 1 << 63, u64::MAX - 1, u64::MAX] {
                assert_eq!(u128::from(site.uniform(max)), site.uniform_wide(max.into()));
            }
        }
    }

    #[test]
    fn a_tiny_threshold_is_compared_past_the_first_word() {
        let threshold = 0.5_f64.powi(100);
        let second = |second: u64| move |index| if index == 1 { second } else { 0 };
        assert!(is_below(second((1 << 28) - 1), threshold));
        assert!(!is_below(second(1 << 28), threshold));
        assert!(!is_below(|_| 0, 0.0));
    }

    #[test]
    fn widening_multiplication_carries() {
        assert_eq!(widening_mul(u128::MAX, u128::MAX), (u128::MAX - 1, 1));
        assert_eq!(widening_mul(1 << 127, 6), (3, 0));
    }
}
