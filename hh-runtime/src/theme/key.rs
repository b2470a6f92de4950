//! A theme's key, and which cases of a run have one.

use crate::seed::{Fraction, Site};

/// The bit of every theme but the plain one.
const THEMED: u64 = 1;
/// The bit of a theme that every generator heeds.
const EVERYWHERE: u64 = 2;
const FLAG_BITS: u32 = 2;
/// The bits above the flags count the themed cases of a run. Its seed decides those above these.
const RANK_BITS: u32 = 24;
/// Streaks grow until they have 2⁶ themes.
const MOST_STREAK_BITS: u32 = 6;

/// The share of cases that are themed, 74 in 99. Any four cases in a row then hold a plain one, and
/// the plain ones meet every size equally often, because 99 shares no factor with the 100 sizes.
const THEMED_SHARE: u64 = u64::MAX / 99 * 74;

/// What the draws of one case have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Theme(u64);

/// One of the independent decisions of a theme.
///
/// Each is the fractional part of a quadratic irrational, as 64 bits. Stepping by it from one theme
/// to the next spreads even a few themes evenly over the outcomes, and over those of two aspects
/// together, where independent draws would leave some out.
#[derive(Clone, Copy)]
#[repr(u64)]
pub(super) enum Aspect {
    /// √2.
    Echoes = 0x6A09_E667_F3BC_C909,
    /// √3.
    Lengths = 0xBB67_AE85_84CA_A73B,
    /// (√13 - 1) / 2.
    Numbers = 0x4D82_B446_159F_360F,
    /// (√17 - 1) / 2.
    Branches = 0x8FC1_ECD5_FDA0_DEB5,
    /// The golden ratio, which spreads best, for the aspect with the most outcomes.
    Text = 0x9E37_79B9_7F4A_7C15,
}

impl Theme {
    /// No theme: every draw is independent.
    pub(crate) const PLAIN: Self = Self(0);

    /// The theme that [`to_bits`](Self::to_bits) gave, if any could have.
    pub(crate) const fn from_bits(bits: u64) -> Option<Self> {
        if bits == 0 || bits & THEMED != 0 { Some(Self(bits)) } else { None }
    }

    #[inline(always)]
    pub(crate) const fn to_bits(self) -> u64 {
        self.0
    }

    #[inline(always)]
    pub(crate) const fn is_plain(self) -> bool {
        self.0 == 0
    }

    /// 0 if it is plain, 1 if only `any` and its like heed it, and 3 if every generator does.
    #[inline(always)]
    pub(crate) const fn flags(self) -> u8 {
        (self.0 & const { THEMED | EVERYWHERE }) as u8
    }

    #[inline(always)]
    pub(super) const fn aspect(self, aspect: Aspect) -> Fraction {
        Fraction::from_bits((self.0 >> FLAG_BITS).wrapping_mul(aspect as u64))
    }

    /// How many themed cases of its run came before. It starts again after some millions.
    #[inline(always)]
    const fn rank(self) -> u32 {
        (self.0 >> FLAG_BITS) as u32 & const { (1 << RANK_BITS) - 1 }
    }

    /// How many low bits of the rank the themes of one streak differ in.
    #[inline(always)]
    const fn streak_bits(self) -> u32 {
        let bits = (self.rank() >> 8 | 1).ilog2();
        if bits < MOST_STREAK_BITS { bits } else { MOST_STREAK_BITS }
    }

    /// A theme that stands for this one's *streak*: neighbours that share their main styles, so that
    /// the processor can predict the branches on those.
    ///
    /// A run's first 512 themes are each a streak of their own. Then streaks double in length
    /// whenever the run does, so that each doubling brings 256 more.
    #[inline(always)]
    pub(super) const fn streak(self) -> Self {
        Self(self.0 >> self.streak_bits() | const { THEMED | EVERYWHERE })
    }

    /// Whether its streak starts on a case of size 65 or more, when sizes climb from 0 to 99.
    pub(super) const fn is_late_in_climb(self) -> bool {
        let first = self.rank() >> self.streak_bits() << self.streak_bits();
        (first * 99).div_ceil(74) % 100 >= 65
    }
}

/// The themes of a run's cases, by their numbers.
#[derive(Clone, Copy, Default)]
pub(crate) struct Themes {
    /// The theme of case 0.
    first: u64,
    /// A case is themed if the fractional part of its number times [`THEMED_SHARE`] is below this.
    threshold: u64,
}

impl Themes {
    /// Every case is plain.
    pub(crate) const NONE: Self = Self { first: 0, threshold: 0 };

    pub(crate) const fn new(key: Site, is_everywhere: bool) -> Self {
        let flags = if is_everywhere { THEMED | EVERYWHERE } else { THEMED };
        Self { first: key.word() << (RANK_BITS + FLAG_BITS) | flags, threshold: THEMED_SHARE }
    }

    /// Themes under which every case is plain if case `number` is, and otherwise hardly any.
    pub(crate) const fn like_case(&self, number: u64) -> Self {
        if self.of_case(number).is_plain() {
            Self::NONE
        } else {
            Self { threshold: u64::MAX, ..*self }
        }
    }

    #[inline(always)]
    pub(crate) const fn of_case(&self, number: u64) -> Theme {
        let product = (number as u128).wrapping_mul(THEMED_SHARE as u128);
        let theme = self.first.wrapping_add(((product >> 64) as u64) << FLAG_BITS);
        Theme(if (product as u64) < self.threshold { theme } else { 0 })
    }

    /// How many themed cases come before case `number`, if it is themed itself.
    pub(crate) const fn rank_of(&self, number: u64) -> Option<u64> {
        match self.of_case(number) {
            Theme(0) => None,
            Theme(bits) => Some(bits.wrapping_sub(self.first) >> FLAG_BITS),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const THEMES: Themes = Themes::new(Site::from_bits(7), false);

    #[test]
    fn any_four_cases_hold_a_plain_one_and_the_rest_count_up() {
        let ranks: Vec<Option<u64>> = (0..20_000).map(|number| THEMES.rank_of(number)).collect();
        assert!(ranks.windows(4).all(|four| four.contains(&None)));
        assert!(ranks.iter().flatten().copied().eq(0..14_949));
    }

    #[test]
    fn a_short_run_has_no_streaks_and_a_long_one_still_has_many() {
        let streaks = |cases| {
            let themes = (0..cases).map(|number| THEMES.of_case(number));
            let themed = themes.filter(|theme| !theme.is_plain());
            let mut streaks: Vec<u64> = themed.map(|it| it.streak().0).collect();
            streaks.dedup();
            streaks.len()
        };
        assert_eq!([streaks(684), streaks(10_959)], [511, 1_536]);
    }

    #[test]
    fn a_theme_knows_when_sizes_are_large() {
        for number in (0..600).filter(|number| ![0, 65].contains(&(number % 100))) {
            let theme = THEMES.of_case(number);
            assert!(
                theme.is_plain() || theme.is_late_in_climb() == (number % 100 > 65),
                "{number}"
            );
        }
    }

    #[test]
    fn plain_cases_have_every_size_equally_often() {
        let mut counts = [0; 100];
        for number in (100..10_000).filter(|&number| THEMES.of_case(number).is_plain()) {
            counts[number as usize % 100] += 1;
        }
        assert!(counts.iter().all(|count| (25..=26).contains(count)), "{counts:?}");
    }
}
