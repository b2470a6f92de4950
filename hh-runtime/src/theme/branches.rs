//! Swarm testing: a theme closes some branches of each choice, or favours one.

use super::ThemeState;
use super::key::Aspect;
use crate::seed::{Fraction, Mix, Site};

/// How the choices of a case lean. Each singles out one branch.
#[derive(Clone, Copy)]
enum BranchStyle {
    /// As in a plain case.
    Usual,
    /// That branch is closed.
    Without,
    /// That branch is open, and so is about half of the rest.
    Subset,
    /// That branch is taken with this chance in a hundred, and otherwise any.
    Mostly(u8),
    /// One branch is mostly taken in the first part of a list, and others in later parts.
    Phases,
}

static BRANCH_STYLES: Mix<BranchStyle, 7> = Mix::new([
    (32, BranchStyle::Usual),
    (14, BranchStyle::Without),
    (14, BranchStyle::Subset),
    (8, BranchStyle::Mostly(55)),
    (9, BranchStyle::Mostly(90)),
    (12, BranchStyle::Mostly(100)),
    (11, BranchStyle::Phases),
]);

/// How often a closed branch is drawn again.
const TRIES: u32 = 8;

impl ThemeState {
    /// An index in `0..=last` into some table, which may be an echo.
    pub(crate) fn index(&self, site: Site, last: u64) -> u64 {
        self.branch(self.echo_of_key(site).site, last.saturating_add(1), None)
    }

    /// One of `count` branches, at least 1. With `weights` and their sum, it is one whose weight is
    /// not zero.
    ///
    /// Choices are told apart by their numbers of branches. Their places in the source would do it
    /// better, but then an edit elsewhere in a file would change a seed's cases.
    pub(crate) fn branch(&self, site: Site, count: u64, weights: Option<(&[u64], u64)>) -> u64 {
        let draw = |site: Site| match weights {
            Some((weights, total)) => site.weighted(weights, total) as u64,
            None => Fraction::of(site).below(count),
        };
        let possible_from = |mut index: u64| {
            while let Some((weights, _)) = weights
                && weights[index as usize] == 0
            {
                index = (index + 1) % count;
            }
            index
        };
        let style = BRANCH_STYLES.way_at(self.theme.aspect(Aspect::Branches));
        let mut shared = self.decision(!(count << 1 | weights.is_some() as u64));
        let singled_out = shared.below(count);
        let (favoured, chance) = match style {
            BranchStyle::Usual => return draw(site),
            BranchStyle::Mostly(chance) => (singled_out, chance),
            BranchStyle::Phases => {
                let (phases, stride) = (2 + shared.below(3), 1 + shared.below(count - 1));
                let phase = self.around.index * phases / self.around.len.max(1);
                (singled_out.wrapping_add(phase.wrapping_mul(stride)) % count, 95)
            }
            BranchStyle::Without | BranchStyle::Subset => {
                let is_subset = matches!(style, BranchStyle::Subset);
                let open = if is_subset { shared.to_bits() } else { u64::MAX };
                let (mut site, mut tries) = (site, 0);
                loop {
                    let index = draw(site);
                    let is_open = open << (index % 64) >> 63 == 1;
                    if if index == singled_out { is_subset } else { is_open } {
                        return index;
                    } else if tries == TRIES {
                        return if is_subset { possible_from(singled_out) } else { index };
                    }
                    (site, tries) = (site.rekey(), tries + 1);
                }
            }
        };
        if Fraction::of(site).chance(chance) { possible_from(favoured) } else { draw(site.rekey()) }
    }
}
