//! Several small decisions from one word.

use super::Site;

/// A number in `[0, 1)`, of 64 bits, from which small decisions are taken one after another.
///
/// Each uses up the leading digits and leaves the rest. That is cheaper than a site for each, and
/// nearly uniform, so it serves themes, which make no promise of exact chances.
#[derive(Clone, Copy)]
pub(crate) struct Fraction(u64);

impl Fraction {
    #[inline(always)]
    pub(crate) const fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    #[inline(always)]
    pub(crate) const fn to_bits(self) -> u64 {
        self.0
    }

    /// The first word of the sample of `site`.
    #[inline(always)]
    pub(crate) const fn of(site: Site) -> Self {
        Self(site.word())
    }

    /// Takes a number below `count`, or 0 if that is 0.
    #[inline(always)]
    pub(crate) const fn below(&mut self, count: u64) -> u64 {
        let product = (self.0 as u128).wrapping_mul(count as u128);
        self.0 = product as u64;
        (product >> 64) as u64
    }

    /// A number in `0..=last`, which may use up all of the fraction.
    #[inline(always)]
    pub(crate) const fn up_to(self, last: u64) -> u64 {
        ((self.0 as u128).wrapping_mul(last as u128).wrapping_add(self.0 as u128) >> 64) as u64
    }

    /// Takes `true` with a chance of `percent` in a hundred.
    #[inline(always)]
    pub(crate) const fn chance(&mut self, percent: u8) -> bool {
        self.below(100) < percent as u64
    }

    /// Takes one of `items`, of which there is at least one.
    #[inline(always)]
    pub(crate) const fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }
}
