//! The integers of a themed case.

use std::hint::select_unpredictable;

use super::integer_range::RELATIVES;
use super::key::Aspect;
use super::styles::{EchoStyle, LARGEST_POOL, NUMBER_STYLES, NumberStyle};
use super::{IntegerRange, ThemeState};
use crate::seed::{Fraction, Site};

/// The fewest steps that a progression leaves room for. Lists up to this long share their values
/// whatever their lengths.
const LEAST_STEPS: u64 = 128;

/// Draws an offset on a given site as a plain case would.
type UsualDraw<'f> = &'f dyn Fn(Site) -> u64;

impl ThemeState {
    /// The offset of an integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn integer(&self, site: Site, range: &IntegerRange, usual: UsualDraw<'_>) -> u64 {
        let echo = match self.integer_pool() {
            Some(0) => None,
            // The commonest pool needs no pick.
            Some(1) if self.echoes.nudges == 0 => Some((0, self.details)),
            Some(1) => Some((0, self.decision_at(site))),
            Some(pool) => {
                let mut own = self.decision_at(site);
                Some((own.below(pool as u64), own))
            }
            None => self.pool_member(site, self.echoes.keys),
        };
        let site = if let Some((member, _)) = echo { self.key.child(member) } else { site };
        let offset = self.styled_integer(site, range, usual);
        match echo {
            Some((_, by)) if self.echoes.nudges > 0 => {
                range.nudged(&self.relatives(offset, range), by)
            }
            _ => offset,
        }
    }

    /// The size of the pool that every integer here comes from, or 0 if none does. It is `None` if
    /// that takes a closer look.
    #[inline(always)]
    const fn integer_pool(&self) -> Option<u8> {
        let EchoStyle { keys, pool, rounds, .. } = self.echoes;
        match (self.around.len, rounds) {
            (0, 1) => None,
            (0, _) => Some(self.pool_outside_lists),
            _ if keys == 0 || self.around.is_in_echo => Some(0),
            (_, 0) if keys == 100 => Some(pool),
            _ => None,
        }
    }

    /// Gives each of `offsets` what [`integer`](Self::integer) would, on `site` and its next
    /// siblings, and moves along the list if there is one. It draws a member of the pool only once.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn integers(
        &mut self,
        mut offsets: &mut [u64],
        mut site: Site,
        range: &IntegerRange,
        usual: UsualDraw<'_>,
    ) {
        let step = u64::from(self.around.len > 0);
        match self.integer_pool() {
            Some(0) => {
                while let [offset, rest @ ..] = offsets {
                    *offset = self.styled_integer(site, range, usual);
                    self.around.index += step;
                    (site, offsets) = (site.next_sibling(), rest);
                }
            }
            Some(pool) if step == 0 || !self.numbers.goes_by_index() => {
                let mut members = [[0; RELATIVES]; LARGEST_POOL as usize];
                for member in 0..pool {
                    let offset = self.styled_integer(self.key.child(member as u64), range, usual);
                    members[member as usize] = self.relatives(offset, range);
                }
                let is_nudged = self.echoes.nudges > 0;
                while let [offset, rest @ ..] = offsets {
                    let mut own = self.decision_at(site);
                    let member = &members[own.below(pool as u64) as usize];
                    *offset = if is_nudged { range.nudged(member, own) } else { member[0] };
                    (site, offsets) = (site.next_sibling(), rest);
                }
            }
            // All are the same key of a list.
            None if step == 0 => offsets.fill(self.single_integer(site, range, usual)),
            _ => {
                while let [offset, rest @ ..] = offsets {
                    *offset = self.single_integer(site, range, usual);
                    self.around.index += 1;
                    (site, offsets) = (site.next_sibling(), rest);
                }
            }
        }
    }

    /// [`integer`](Self::integer), compiled once.
    #[inline(never)]
    fn single_integer(&self, site: Site, range: &IntegerRange, usual: UsualDraw<'_>) -> u64 {
        self.integer(site, range, usual)
    }

    #[inline(always)]
    const fn relatives(&self, offset: u64, range: &IntegerRange) -> [u64; RELATIVES] {
        range.relatives(offset, self.details.to_bits() as u32 >> 2 & range.top_bit)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn styled_integer(&self, site: Site, range: &IntegerRange, usual: UsualDraw<'_>) -> u64 {
        let (mut sample, mut details) = (Fraction::of(site), self.details);
        match self.number_style() {
            NumberStyle::Usual => usual(site),
            // In a narrower range, the middle has too few values to keep those of a list distinct.
            NumberStyle::Filling if self.around.len == 0 && range.width >> 20 > 0 => {
                range.width / 32 * 15 + sample.up_to(range.width / 16)
            }
            NumberStyle::Uniform | NumberStyle::Filling => sample.up_to(range.width),
            NumberStyle::Edges => range.edge(sample),
            NumberStyle::OneEdge => {
                let is_at_edge = self.is_at_the_one_edge(&mut sample);
                select_unpredictable(is_at_edge, range.edge(details), sample.up_to(range.width))
            }
            NumberStyle::Round => range.round(false, sample),
            NumberStyle::Binary => range.round(true, sample),
            NumberStyle::Aligned => {
                let low_bits = range.width >> 4 & ((1 << details.pick(&[1, 6, 8, 16, 32])) - 1);
                let shared = (details.below(2) * details.to_bits()) & low_bits;
                (sample.up_to(range.width) & !low_bits | shared).min(range.width)
            }
            NumberStyle::Small => {
                let radius = details.pick(&[1, 3, 7, 12, 40, 130]);
                range.near_origin(radius * details.below(2), radius, sample)
            }
            NumberStyle::SameMagnitude => {
                let least = 1 << self.place_in_style().below(range.top_bit as u64 + 1);
                range.away_from_zero(least + sample.below(least), &mut details)
            }
            NumberStyle::Ascending | NumberStyle::Descending | NumberStyle::Shuffled => {
                self.in_progression(sample, range)
            }
        }
    }

    /// Whether a draw in the style [`OneEdge`](NumberStyle::OneEdge) takes the edge. The others are
    /// few and scattered, or fill whole blocks of a list, as data does between padding.
    #[inline(always)]
    pub(super) const fn is_at_the_one_edge(&self, sample: &mut Fraction) -> bool {
        match self.details.to_bits() % 4 {
            kind if self.around.len == 0 || kind > 0 => (kind == 1) | sample.chance(92),
            _ => self.decision(8 + self.around.index / 8).chance(60),
        }
    }

    /// For a decision within a style, which a run then spreads evenly.
    #[inline(always)]
    const fn place_in_style(&self) -> Fraction {
        NUMBER_STYLES.place_of(self.theme.aspect(Aspect::Numbers))
    }

    #[inline(never)]
    fn in_progression(&self, mut sample: Fraction, range: &IntegerRange) -> u64 {
        let ((mut index, len), mut details) = (self.step(), self.details);
        let steps = if len < LEAST_STEPS && range.width >= LEAST_STEPS { LEAST_STEPS } else { len };
        let widest = range.width / steps;
        if widest == 0 {
            return index * (range.width + 1) / len;
        }
        if matches!(self.numbers, NumberStyle::Shuffled) {
            return range.origin.min(range.width - steps) + index;
        }
        let step = match self.place_in_style().below(6) {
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
