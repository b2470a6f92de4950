//! The integers of a themed case.

use super::ThemeState;
use super::key::Aspect;
use super::round::round_numbers_to;
use super::styles::{NUMBER_STYLES, NumberStyle};
use crate::seed::{Fraction, Site};

/// The fewest steps that a progression leaves room for. Lists up to this long share their values
/// whatever their lengths.
const LEAST_STEPS: u64 = 128;

/// A range of at most 2⁶⁴ integers, each known by its offset from the least.
#[derive(Clone, Copy)]
pub(crate) struct IntegerRange {
    /// The offset of the greatest.
    width: u64,
    origin: u64,
    /// The offset that zero has, or would have.
    zero: i128,
    /// The greatest distance from zero.
    reach: u64,
}

impl IntegerRange {
    pub(crate) const fn new(width: u64, origin: u64, zero: i128) -> Self {
        let (below, above) = (zero.unsigned_abs(), zero.abs_diff(width as i128));
        let reach = if below > above { below } else { above };
        let reach = if reach > u64::MAX as u128 { u64::MAX } else { reach as u64 };
        Self { width, origin, zero, reach }
    }

    /// The offset within the range that is nearest to `offset`.
    #[inline(always)]
    const fn fit(&self, offset: i128) -> u64 {
        let offset = if offset < 0 { 0 } else { offset };
        if offset > self.width as i128 { self.width } else { offset as u64 }
    }

    /// The offset at `distance` from zero, on a side that the range has.
    #[inline(always)]
    const fn away_from_zero(&self, distance: i128, sample: &mut Fraction) -> u64 {
        let is_below = self.zero > 0 && (self.zero >= self.width as i128 || sample.below(3) == 0);
        self.fit(self.zero.saturating_add(if is_below { -distance } else { distance }))
    }

    #[inline(always)]
    const fn near_origin(&self, below: u64, above: u64, sample: Fraction) -> u64 {
        let below = if below < self.origin { below } else { self.origin };
        let above = if above < self.width - self.origin { above } else { self.width - self.origin };
        self.origin - below + sample.up_to(below + above)
    }

    #[inline(always)]
    const fn edge(&self, mut sample: Fraction) -> u64 {
        let centre = [0, self.width, self.origin][sample.below(3) as usize];
        self.fit(centre as i128 + [0, 0, 0, 1, -1][sample.below(5) as usize])
    }

    const fn round(&self, mut sample: Fraction) -> u64 {
        let (kind, round) = (sample.below(16), sample.pick(round_numbers_to(self.reach)));
        let distance = match kind {
            0..=7 => round as i128,
            8 => round as i128 * (2 + sample.below(8)) as i128,
            // The last number that can be multiplied by a round one.
            9 => (self.reach / round) as i128,
            10..=12 => 1 << sample.below((self.reach | 1).ilog2() as u64 + 1),
            13 => return self.near_origin(4, 16, sample),
            _ => return self.edge(sample),
        };
        self.away_from_zero(distance + [0, 0, 0, 1, -1][sample.below(5) as usize], &mut sample)
    }
}

impl ThemeState {
    /// The offset of an integer. `usual` draws one on a given site as a plain case would.
    #[inline(always)]
    pub(crate) fn integer(
        &self,
        site: Site,
        range: &IntegerRange,
        usual: impl FnOnce(Site) -> u64,
    ) -> u64 {
        let echo = self.echo_of_key(site);
        let offset = match self.styled_integer(echo.site, range) {
            Some(offset) => offset,
            None => usual(echo.site),
        };
        match echo.nudge {
            None => offset,
            Some(by) => {
                nudge_integer(offset as u128, range.width as u128, range.zero as u128, by) as u64
            }
        }
    }

    /// Whether the integers of a range too wide for [`IntegerRange`] keep to a part that is not.
    pub(crate) fn narrows_wide_ranges(&self) -> bool {
        self.numbers != NumberStyle::Edges && self.decision(2).chance(70)
    }

    /// The offset of an integer in the theme's style, or `None` to draw it as a plain case would.
    #[inline(always)]
    const fn styled_integer(&self, site: Site, range: &IntegerRange) -> Option<u64> {
        let mut details = self.details;
        Some(match self.numbers {
            NumberStyle::Usual => return None,
            NumberStyle::Uniform => Fraction::of(site).up_to(range.width),
            NumberStyle::Edges => range.edge(Fraction::of(site)),
            NumberStyle::Round => range.round(Fraction::of(site)),
            NumberStyle::Small => {
                let radius = [1, 3, 7, 12, 40, 130][details.below(6) as usize];
                range.near_origin(radius * details.below(2), radius, Fraction::of(site))
            }
            NumberStyle::SameMagnitude => {
                let least = 1 << details.below((range.reach | 1).ilog2() as u64 + 1);
                let distance = least + Fraction::of(site).below(least);
                range.away_from_zero(distance as i128, &mut details)
            }
            NumberStyle::Ascending | NumberStyle::Descending => self.in_progression(site, range),
        })
    }

    /// How many steps along a progression the running draw is, and how many there may be. Outside a
    /// list it takes one of the first few.
    pub(super) const fn progress(&self, sample: &mut Fraction) -> (u64, u64) {
        let (index, len) = match self.around.len {
            0 => (sample.below(4), 4),
            len => (self.around.index, len),
        };
        let is_rising = matches!(self.numbers, NumberStyle::Ascending);
        (if is_rising { index } else { len - 1 - index }, len)
    }

    const fn in_progression(&self, site: Site, range: &IntegerRange) -> u64 {
        let (mut sample, mut details) = (Fraction::of(site), self.details);
        let (index, len) = self.progress(&mut sample);
        let steps = if len < LEAST_STEPS && range.width >= LEAST_STEPS { LEAST_STEPS } else { len };
        let widest = range.width / steps;
        if widest == 0 {
            return index * (range.width + 1) / len;
        }
        let step = match NUMBER_STYLES.place_of(self.theme.aspect(Aspect::Numbers)).below(5) {
            0 | 1 => 1,
            2 | 3 if widest > 16 => 2 + details.below(15),
            _ => widest,
        };
        let last_start = range.width - step * steps;
        let start = match details.below(3) {
            0 if range.origin < last_start => range.origin,
            _ => details.up_to(last_start),
        };
        start + step * index + sample.below(step)
    }
}

/// A neighbour or the negative of the integer at `offset`, in a range of that `width` in which zero
/// has the offset `zero`, modulo 2¹²⁸.
#[inline]
pub(crate) const fn nudge_integer(offset: u128, width: u128, zero: u128, mut by: Fraction) -> u128 {
    let nudged = match by.below(16) {
        0..=8 => offset.wrapping_add(1),
        9..=11 => offset.wrapping_sub(1),
        12 => offset.wrapping_add(2 + by.below(7) as u128),
        13 => offset ^ 1 << by.below((width | 1).ilog2() as u64 + 1),
        _ => zero.wrapping_sub(offset.wrapping_sub(zero)),
    };
    if nudged <= width { nudged } else { offset }
}
