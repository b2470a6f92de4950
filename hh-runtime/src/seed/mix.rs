//! Tables of ways to draw.

use super::Fraction;

/// Ways to draw, each with its chance in a hundred.
pub(crate) struct Mix<T, const N: usize> {
    pub(crate) chances: [u64; N],
    pub(crate) ways: [T; N],
    /// The way for each of the hundred outcomes, which spares the search through the chances.
    pub(crate) by_percentile: [T; 100],
    /// For each outcome, how many earlier ones have its way, and 2³² over the number that have it.
    places: [(u32, u32); 100],
}

impl<T: Copy, const N: usize> Mix<T, N> {
    pub(crate) const fn new(parts: [(u64, T); N]) -> Self {
        let any = parts[0].1;
        let (chances, places) = ([0; N], [(0, 0); 100]);
        let mut mix = Self { chances, ways: [any; N], by_percentile: [any; 100], places };
        let (mut part, mut filled) = (0, 0);
        while part < N {
            let (chance, way) = parts[part];
            (mix.chances[part], mix.ways[part]) = (chance, way);
            let mut place = 0;
            while place < chance as u32 {
                mix.by_percentile[filled] = way;
                mix.places[filled] = (place, u32::MAX / chance as u32);
                (filled, place) = (filled + 1, place + 1);
            }
            part += 1;
        }
        assert!(filled == 100, "the chances add up to a hundred");
        mix
    }

    /// The way in whose share `fraction` falls.
    #[inline(always)]
    pub(crate) const fn way_at(&self, mut fraction: Fraction) -> T {
        self.by_percentile[fraction.below(100) as usize]
    }

    /// How far through its way's share `fraction` falls. Fractions that are spread evenly over the
    /// mix are then spread evenly within each way too.
    #[inline]
    pub(crate) const fn place_of(&self, mut fraction: Fraction) -> Fraction {
        let (place, share) = self.places[fraction.below(100) as usize];
        Fraction::from_bits(((place as u64) << 32 | fraction.to_bits() >> 32) * share as u64)
    }
}
