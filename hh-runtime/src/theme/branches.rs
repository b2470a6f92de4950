//! Swarm testing: a theme closes some branches of each choice, or favours one.

use std::hint::select_unpredictable;

use super::ThemeState;
use super::key::Aspect;
use super::styles::{BRANCH_STYLES, BranchStyle};
use crate::seed::{Fraction, Site, weight_at};

/// The branches of one choice: at least one, with their weights and the sum of those, if any.
struct WeightedBranches<'w> {
    count: u64,
    weights: Option<(&'w [u64], u64)>,
}

impl WeightedBranches<'_> {
    /// A branch, by its stated chance.
    #[inline(always)]
    fn draw(&self, sample: &mut Fraction) -> u64 {
        match self.weights {
            Some((&[first, _], total)) => (sample.below(total) >= first) as u64,
            Some((weights, total)) => weight_at(weights, sample.below(total)) as u64,
            None => sample.below(self.count),
        }
    }

    /// The first branch from `index` on, going round, whose weight is not zero.
    #[inline(always)]
    fn possible_from(&self, mut index: u64) -> u64 {
        while let Some((weights, _)) = self.weights
            && weights[index as usize] == 0
        {
            index = (index + 1) % self.count;
        }
        index
    }
}

impl ThemeState {
    /// An index in `0..=last` into some table, which may be an echo.
    pub(crate) fn index(&self, site: Site, last: u64) -> u64 {
        // Two values are equal often enough as they are.
        let site = if last > 1 { self.echo_of_key(site).site } else { site };
        self.branch(site, last.saturating_add(1), None)
    }

    /// One of `count` branches, at least 1. With `weights` and their sum, it is one whose weight is
    /// not zero.
    ///
    /// Choices are told apart by their numbers of branches. Their places in the source would do it
    /// better, but then an edit elsewhere in a file would change a seed's cases.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn branch(&self, site: Site, count: u64, weights: Option<(&[u64], u64)>) -> u64 {
        let (branches, mut sample) = (WeightedBranches { count, weights }, Fraction::of(site));
        let drawn = branches.draw(&mut sample);
        let (is_overruled, instead) = match self.branches {
            BranchStyle::Usual => return drawn,
            BranchStyle::Without => {
                let other = sample.below(count - 1);
                (drawn == self.singled_out(&branches), other + (other >= drawn && count > 1) as u64)
            }
            BranchStyle::Subset => {
                // A closed branch gives way to the next open one.
                let singled_out = self.singled_out(&branches);
                let open =
                    self.details.to_bits().rotate_left(count as u32) | 1 << (singled_out % 64);
                let next =
                    drawn.saturating_add(open.rotate_right(drawn as u32).trailing_zeros() as u64);
                (true, select_unpredictable(next < count, next, singled_out))
            }
            BranchStyle::Mostly(chance) => (sample.chance(chance), self.singled_out(&branches)),
            BranchStyle::Phases | BranchStyle::InTurn => {
                let (favoured, chance) = self.favoured_here(&branches);
                (sample.chance(chance), favoured)
            }
        };
        branches.possible_from(select_unpredictable(is_overruled, instead, drawn))
    }

    /// The branch that is favoured at this place in a list, and its chance in a hundred.
    #[inline]
    fn favoured_here(&self, branches: &WeightedBranches<'_>) -> (u64, u8) {
        let (count, mut shared) =
            (branches.count, Fraction::from_bits(self.details.to_bits() << 24));
        let (index, len) = (self.around.index, self.around.len | (self.around.len == 0) as u64);
        let phases = 2 + shared.below(3);
        let (phase, chance) = match self.branches {
            BranchStyle::InTurn => (index % (2 + phases / 4), 100),
            _ if self.echoes.rounds > 1 => ((2 * index >= len) as u64, 100),
            _ => (index * phases / len, 95),
        };
        // What builds a thing up tends to be listed first, and what undoes that second.
        let is_in_order = (shared.below(2) == 0) & (len > 1);
        let first = self.singled_out(branches) * !is_in_order as u64;
        let stride = 1 + shared.below(count - 1) * !is_in_order as u64;
        (first.wrapping_add(phase.wrapping_mul(stride)) % count, chance)
    }

    /// The branch that the style singles out. Over a run, each of a choice's branches has its turn.
    /// A choice between two, such as an `Option` in a variant, goes its own way.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn singled_out(&self, branches: &WeightedBranches<'_>) -> u64 {
        match branches.count {
            ..=2 => {
                self.details.to_bits() >> (9 + branches.weights.is_some() as u32)
                    & (branches.count - 1)
            }
            count => BRANCH_STYLES.place_of(self.theme.aspect(Aspect::Branches)).below(count),
        }
    }
}
