//! The integers of a themed case.

use super::ThemeState;
use super::key::Aspect;
use super::round::round_number;
use super::state::DrawPosition;
use super::styles::{LARGEST_POOL, NUMBER_STYLES, NumberStyle};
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
        let step = sample.below(6);
        centre + (step == 0 && centre < self.width) as u64 - (step == 1 && centre > 0) as u64
    }

    #[inline(never)]
    fn round(&self, mut sample: Fraction) -> u64 {
        let (kind, round) = (sample.below(16), round_number(self.reach, &mut sample));
        let distance = match kind {
            0..=7 => round,
            8 => round.saturating_mul(2 + sample.below(8)),
            // The last number that can be multiplied by a round one.
            9 => self.reach / round,
            10..=12 => 1 << sample.below((self.reach | 1).ilog2() as u64 + 1),
            13 => return self.near_origin(4, 16, sample),
            _ => return self.edge(sample),
        };
        let step = sample.below(5);
        let distance = distance as i128 + (step == 0) as i128 - (step == 1) as i128;
        self.away_from_zero(distance, &mut sample)
    }

    #[inline(always)]
    fn nudged(&self, offset: u64, nudge: Option<Fraction>) -> u64 {
        match nudge {
            None => offset,
            Some(by) => {
                nudge_integer(offset as u128, self.width as u128, self.zero as u128, by) as u64
            }
        }
    }
}

/// The integers of the pool that a list has drawn so far, so that it draws each only once.
#[derive(Default)]
pub(crate) struct PooledIntegers([Option<u64>; LARGEST_POOL as usize]);

impl ThemeState {
    /// The offset of an integer. `usual` draws one on a given site as a plain case would.
    #[inline(always)]
    pub(crate) fn integer(
        &self,
        site: Site,
        range: &IntegerRange,
        usual: impl Fn(Site) -> u64,
    ) -> u64 {
        let echo = self.echo_of_key(site);
        range.nudged(self.styled_integer(echo.site, range, usual), echo.nudge)
    }

    /// What [`integer`](Self::integer) gives, for one of many draws from one range and position.
    #[inline(always)]
    pub(crate) fn integer_among(
        &self,
        pooled: &mut PooledIntegers,
        site: Site,
        range: &IntegerRange,
        usual: impl Fn(Site) -> u64,
    ) -> u64 {
        let Some((member, nudge)) = self.pool_member(site, self.echoes.keys) else {
            return self.styled_integer(site, range, usual);
        };
        let offset = match &mut pooled.0[member as usize] {
            Some(offset) => *offset,
            empty => *empty.insert(self.styled_integer(self.key.child(member), range, usual)),
        };
        range.nudged(offset, nudge)
    }

    /// Whether the integers of a range too wide for [`IntegerRange`] keep to a part that is not.
    pub(crate) fn narrows_wide_ranges(&self) -> bool {
        !matches!(self.numbers, NumberStyle::Edges | NumberStyle::OneEdge)
            && self.decision(2).chance(70)
    }

    /// The style of the running draw. Outside a list, a progression would be wasted.
    #[inline(always)]
    pub(super) const fn number_style(&self) -> NumberStyle {
        match self.numbers {
            NumberStyle::Ascending | NumberStyle::Descending if self.around.len == 0 => {
                NumberStyle::Round
            }
            style => style,
        }
    }

    #[inline(always)]
    fn styled_integer(&self, site: Site, range: &IntegerRange, usual: impl Fn(Site) -> u64) -> u64 {
        let (mut sample, mut details) = (Fraction::of(site), self.details);
        match self.number_style() {
            NumberStyle::Usual => usual(site),
            NumberStyle::Uniform => sample.up_to(range.width),
            NumberStyle::Edges => range.edge(sample),
            NumberStyle::OneEdge if sample.chance(92) => range.edge(details),
            NumberStyle::OneEdge => sample.up_to(range.width),
            NumberStyle::Round => range.round(sample),
            NumberStyle::Small => {
                let radius = details.pick(&[1, 3, 7, 12, 40, 130]);
                range.near_origin(radius * details.below(2), radius, sample)
            }
            NumberStyle::SameMagnitude => {
                let least = 1 << details.below((range.reach | 1).ilog2() as u64 + 1);
                range.away_from_zero((least + sample.below(least)) as i128, &mut details)
            }
            NumberStyle::Ascending | NumberStyle::Descending => self.in_progression(sample, range),
        }
    }

    /// How many steps along the list's progression the running draw is.
    #[inline(always)]
    pub(super) const fn progress(&self) -> u64 {
        let DrawPosition { index, len, .. } = self.around;
        if matches!(self.numbers, NumberStyle::Ascending) { index } else { len - 1 - index }
    }

    #[inline(never)]
    fn in_progression(&self, mut sample: Fraction, range: &IntegerRange) -> u64 {
        let (mut index, len, mut details) = (self.progress(), self.around.len, self.details);
        let steps = if len < LEAST_STEPS && range.width >= LEAST_STEPS { LEAST_STEPS } else { len };
        let widest = range.width / steps;
        if widest == 0 {
            return index * (range.width + 1) / len;
        }
        let step = match NUMBER_STYLES.place_of(self.theme.aspect(Aspect::Numbers)).below(6) {
            // Sorted, with each value several times.
            0 => {
                index /= 2 + details.below(3);
                1
            }
            1 | 2 => 1,
            3 | 4 if widest > 16 => 2 + details.below(15),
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
    const STEPS: &[i8] = &[1, 1, 1, 1, 1, 1, 1, -1, -1, -1, 2, 5];
    let nudged = match by.below(16) as usize {
        near @ ..12 => offset.wrapping_add_signed(STEPS[near] as i128),
        12 => offset ^ 1 << by.below((width | 1).ilog2() as u64 + 1),
        _ => zero.wrapping_sub(offset.wrapping_sub(zero)),
    };
    if nudged <= width { nudged } else { offset }
}
