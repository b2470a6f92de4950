//! A range of integers, and the notable values in it.

use std::hint::select_unpredictable;

use super::round::{round_exponent, round_number};
use crate::seed::Fraction;

pub(super) const RELATIVES: usize = 8;

/// A range of at most 2⁶⁴ integers, each known by its offset from the least.
#[derive(Clone, Copy)]
pub(crate) struct IntegerRange {
    /// The offset of the greatest.
    pub(super) width: u64,
    pub(super) origin: u64,
    /// The offset that zero has, or would have, modulo 2⁶⁴.
    zero: u64,
    /// The offset of the integer that is nearest to zero, and its distance from zero.
    nearest: u64,
    gap: u64,
    /// The greatest distance from zero, and the place of its highest bit.
    reach: u64,
    pub(super) top_bit: u32,
}

impl IntegerRange {
    /// `zero` is the offset that zero has, or would have.
    pub(crate) const fn new(width: u64, origin: u64, zero: i128) -> Self {
        let nearest = match zero {
            ..0 => 0,
            _ if zero > width as i128 => width,
            _ => zero as u64,
        };
        let gap = zero.abs_diff(nearest as i128);
        let gap = if gap > u64::MAX as u128 { u64::MAX } else { gap as u64 };
        let reach = gap.saturating_add(if nearest > width / 2 { nearest } else { width - nearest });
        Self { width, origin, zero: zero as u64, nearest, gap, reach, top_bit: (reach | 1).ilog2() }
    }

    /// The offset at `distance` from zero, on a side that the range has, or else the nearest one.
    #[inline(always)]
    pub(super) fn away_from_zero(&self, distance: u64, sample: &mut Fraction) -> u64 {
        let Self { width, nearest, gap, .. } = *self;
        let is_below = (nearest > 0) & ((nearest == width) | (sample.below(3) == 0));
        let further = distance.saturating_sub(gap);
        let above = nearest.saturating_add(further).min(width);
        select_unpredictable(is_below, nearest.saturating_sub(further), above)
    }

    #[inline(always)]
    pub(super) const fn near_origin(&self, below: u64, above: u64, sample: Fraction) -> u64 {
        let below = if below < self.origin { below } else { self.origin };
        let above = if above < self.width - self.origin { above } else { self.width - self.origin };
        self.origin - below + sample.up_to(below + above)
    }

    #[inline(always)]
    pub(super) const fn edge(&self, mut sample: Fraction) -> u64 {
        // The neighbours of the origin come more often, as what an extreme is added to or divided by.
        let kind = sample.below(3) as usize;
        let (centre, step) = ([0, self.width, self.origin][kind], sample.below([7, 7, 3][kind]));
        centre + (step == 0 && centre < self.width) as u64 - (step == 1 && centre > 0) as u64
    }

    /// A round number or one close to it. Some are edges or small, for it to be combined with. It
    /// works out every kind, which is quicker than a branch that cannot be predicted.
    #[inline(never)]
    pub(super) fn round(&self, is_binary: bool, mut sample: Fraction) -> u64 {
        const KINDS: &[u8; 16] = &[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 5];
        // The low half of the sample makes the other decisions, so that neither waits for the other.
        let mut aside = Fraction::from_bits(sample.to_bits() << 32);
        let (kind, step) = (aside.pick(KINDS), aside.pick(&[0, 0, 0, 0, 1, -1]));
        let round = match is_binary {
            true => 1 << round_exponent(self.top_bit, &mut sample),
            false => round_number(self.top_bit, &mut sample),
        };
        let few = aside.below(8);
        let distances = [
            round,
            round.saturating_mul(2 + few),
            // The last number that can be multiplied by a round one.
            self.reach / round,
            // One that becomes the round one when it is printed to four digits.
            round - few * (round >> 17),
            few,
            self.reach,
        ];
        self.away_from_zero(distances[kind as usize].saturating_add_signed(step), &mut aside)
    }

    /// The integer at `offset` itself, its neighbours, its double, its complement and its negative,
    /// and the same with one `bit` changed. Some may lie outside the range.
    #[inline(always)]
    pub(super) const fn relatives(&self, offset: u64, bit: u32) -> [u64; RELATIVES] {
        let value = offset.wrapping_sub(self.zero);
        [
            offset,
            offset.wrapping_add(1),
            offset.wrapping_sub(1),
            offset.wrapping_add(3),
            offset.wrapping_add(value),
            self.width - offset,
            self.zero.wrapping_sub(value),
            offset ^ 1_u64.wrapping_shl(bit),
        ]
    }

    /// One of the `relatives` that is in the range, with no branch to mispredict.
    #[inline(always)]
    pub(super) fn nudged(&self, relatives: &[u64; RELATIVES], by: Fraction) -> u64 {
        const CHOICES: &[u8; 32] = &[
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 4, 5, 6,
            6, 6, 7,
        ];
        let nudged = relatives[CHOICES[(by.to_bits() >> 59) as usize] as usize % RELATIVES];
        select_unpredictable(nudged <= self.width, nudged, relatives[0])
    }
}
