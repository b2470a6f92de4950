//! Where the lengths of a themed case lie.

use super::ThemeState;
use super::key::Aspect;
use super::styles::NumberStyle;
use crate::range::MAX_SIZE;
use crate::seed::{Fraction, Site};

impl ThemeState {
    /// Whether the running list or term, which may be up to `longest`, is to be long.
    ///
    /// One level of nesting is long at a time, since lengths multiply. The chance rises with
    /// `longest`, so that the few cases of a large size are not spent on short lists.
    pub(super) fn wants_long(&self, longest: u64) -> bool {
        let mut aspect = self.theme.aspect(Aspect::Lengths);
        let percentile = if self.numbers == NumberStyle::Filling { 0 } else { aspect.below(100) };
        let is_large = longest > MAX_SIZE.into();
        match self.around.nesting {
            0 if longest > 64 => percentile < 80,
            0 => percentile < 18 + longest * 11 / 20,
            1 => percentile >= 88 || is_large && percentile >= 80,
            _ => false,
        }
    }

    /// A length in `least..=longest` for the list at `site`, before any nudge, or `None` to draw
    /// it as a plain case would.
    pub(super) fn base_length(&self, site: Site, least: u64, longest: u64) -> Option<u64> {
        let (mut sample, mut shared) = (Fraction::of(site), self.decision(0));
        let width = longest - least;
        if self.wants_long(longest) {
            return Some(match shared.below(if longest > MAX_SIZE.into() { 2 } else { 5 }) {
                0 | 1 => longest,
                // Buffers and nodes fill up at a power of two.
                2 => ((1 << (longest | 1).ilog2()) + sample.pick(&[0, 1, 1, 2, 2, 3]) - 1)
                    .clamp(least, longest),
                _ => longest - sample.up_to(width / 3),
            });
        }
        let extra = match shared.below(8) {
            _ if self.around.nesting > 1 => return None,
            0 | 1 if !self.echoes_lists() => return None,
            0..=2 => 4 + sample.below(9),
            3 => 1 + sample.below(4),
            // All alike.
            4 if self.around.nesting == 0 => 2 + shared.below(30),
            4 => shared.pick(&[0, 0, 1, 2, 3, 4, 8, 11]),
            _ if self.around.nesting == 0 => 8 + sample.below(25),
            // A square.
            5 => self.around.len,
            _ => 2 + sample.below(7),
        };
        Some(least + extra.min(width))
    }

    /// The most elements that a list of `any` should have at `size`, so that nested ones stay
    /// within the budget.
    pub(crate) fn affordable_length(&self, size: u32) -> u32 {
        // The smallest sizes are of little use to a theme, so they keep empty lists common. A short
        // input to a parser does fit.
        if size < 10 && self.around.nesting == 0 && !self.writes_single_inputs() {
            return 0;
        }
        let size = if self.wants_long(size.into()) { size } else { size.min(MAX_SIZE) };
        match self.around.peers {
            1 => size,
            peers => (self.around.budget / peers).max(1).min(size.into()) as u32,
        }
    }
}
