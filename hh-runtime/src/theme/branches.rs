//! Swarm testing: a theme closes some branches of each choice, or favours one.

use super::ThemeState;
use super::key::Aspect;
use crate::seed::{Fraction, Mix, Site, weight_at};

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
    /// A few branches take turns along a list.
    InTurn,
}

static BRANCH_STYLES: Mix<BranchStyle, 8> = Mix::new([
    (26, BranchStyle::Usual),
    (14, BranchStyle::Without),
    (14, BranchStyle::Subset),
    (8, BranchStyle::Mostly(55)),
    (9, BranchStyle::Mostly(90)),
    (12, BranchStyle::Mostly(100)),
    (12, BranchStyle::Phases),
    (5, BranchStyle::InTurn),
]);

/// How often a closed branch is drawn again.
const TRIES: u32 = 8;

/// The branches of one choice: at least one, with their weights and the sum of those, if any.
struct WeightedBranches<'w> {
    count: u64,
    weights: Option<(&'w [u64], u64)>,
}

impl WeightedBranches<'_> {
    /// A branch, by its stated chance.
    #[inline(always)]
    fn draw(&self, mut sample: Fraction) -> u64 {
        match self.weights {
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
        self.branch(self.echo_of_key(site).site, last.saturating_add(1), None)
    }

    /// One of `count` branches, at least 1. With `weights` and their sum, it is one whose weight is
    /// not zero.
    ///
    /// Choices are told apart by their numbers of branches. Their places in the source would do it
    /// better, but then an edit elsewhere in a file would change a seed's cases.
    pub(crate) fn branch(&self, site: Site, count: u64, weights: Option<(&[u64], u64)>) -> u64 {
        let (branches, mut sample) = (WeightedBranches { count, weights }, Fraction::of(site));
        let style = match self.echoes.rounds {
            // Keys that all come back do so for another operation.
            2.. => BranchStyle::Phases,
            _ => BRANCH_STYLES.way_at(self.theme.aspect(Aspect::Branches)),
        };
        let (favoured, chance) = match style {
            BranchStyle::Usual => return branches.draw(sample),
            BranchStyle::Without => return self.open_branch(site, &branches, false),
            BranchStyle::Subset => return self.open_branch(site, &branches, true),
            BranchStyle::Mostly(chance) => (self.singled_out(&branches), chance),
            BranchStyle::Phases | BranchStyle::InTurn => {
                let mut shared = self.decision(!count);
                let (index, len) = (self.around.index, self.around.len.max(1));
                let phases = 2 + shared.below(3);
                let (phase, chance) = match style {
                    BranchStyle::InTurn => (index % (2 + phases / 4), 100),
                    _ if self.echoes.rounds > 1 => (index / len.div_ceil(2), 100),
                    _ => (index * phases / len, 95),
                };
                // What builds a thing up tends to be listed first, and what undoes that second.
                let (first, stride) = match shared.below(2) {
                    0 if len > 1 => (0, 1),
                    _ => (self.singled_out(&branches), 1 + shared.below(count - 1)),
                };
                (first.wrapping_add(phase.wrapping_mul(stride)) % count, chance)
            }
        };
        if sample.chance(chance) { branches.possible_from(favoured) } else { branches.draw(sample) }
    }

    /// The branch that the style singles out. Over a run, each of a choice's branches has its turn.
    /// A choice between two, such as an `Option` in a variant, goes its own way.
    #[inline(always)]
    fn singled_out(&self, branches: &WeightedBranches<'_>) -> u64 {
        match branches.count {
            ..=2 => self.decision(4 + branches.weights.is_some() as u64).below(branches.count),
            count => BRANCH_STYLES.place_of(self.theme.aspect(Aspect::Branches)).below(count),
        }
    }

    /// Draws until a branch is open. In a subset, the one singled out is, and otherwise it is not.
    fn open_branch(&self, mut site: Site, branches: &WeightedBranches<'_>, is_subset: bool) -> u64 {
        let singled_out = self.singled_out(branches);
        let open = if is_subset { self.decision(!branches.count).to_bits() } else { u64::MAX };
        let mut tries = TRIES;
        loop {
            let index = branches.draw(Fraction::of(site));
            let is_open =
                if index == singled_out { is_subset } else { open >> (index % 64) & 1 == 1 };
            if is_open || tries == 0 && !is_subset {
                return index;
            } else if tries == 0 {
                return branches.possible_from(singled_out);
            }
            (site, tries) = (site.rekey(), tries - 1);
        }
    }
}
