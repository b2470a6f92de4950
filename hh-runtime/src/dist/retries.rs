//! The attempts of a filter, without a world for each way in which it can fail 99 times.
//!
//! Two things are merged. All the samples on which an attempt is rejected make one possibility. And
//! attempts are alike unless they read the size, so it does not matter *which* was accepted, only
//! the order of the accepted ones. The first few attempts then stand in for all of them: those that
//! were ever accepted are *settled*, and each *gap* around those stands for any number of rejections.
//! A gap is split by settling its middle attempt, which leaves a gap on either side.

use std::collections::HashMap;
use std::ops::Range;

use super::Probability;
use super::natural::Natural;
use super::world::{Attempt, Region, World};
use crate::trace::Site;

/// How often a filter tries.
pub(super) const ATTEMPTS: usize = 100;

/// How the attempts that are run relate to the real ones.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scheme {
    /// So many stand in for all.
    StandIns(usize),
    /// Each stands for itself.
    Literal,
}

impl Scheme {
    /// Enough for a filter that always rejects the same samples.
    pub(super) const FIRST: Self = Self::StandIns(3);

    /// The scheme in which each gap can be split once more.
    pub(super) fn roomier(self) -> Option<Self> {
        match self {
            Self::StandIns(count) if 2 * count < ATTEMPTS => Some(Self::StandIns(2 * count + 1)),
            _ => None,
        }
    }
}

/// A gap had to be split, and was too short.
pub(super) struct Cramped;

/// One filter in one world, by the sites of its attempts.
pub(super) struct Filter<'w> {
    pub(super) world: &'w World,
    pub(super) scheme: Scheme,
    pub(super) sites: &'w [Site],
}

impl Filter<'_> {
    /// What attempt `number` can be, now that its regions are sorted into these two kinds.
    pub(super) fn possibilities(
        &self,
        number: usize,
        accepted: Vec<Region>,
        rejected: Vec<Region>,
    ) -> Result<Vec<Attempt>, Cramped> {
        let mut can_be_rejected = !rejected.is_empty();
        if let Scheme::StandIns(count) = self.scheme {
            let gaps = self.gaps(count);
            let gap = gaps.iter().find(|gap| gap.contains(&number)).expect("it is not settled");
            if accepted.is_empty() || number != middle(gap) {
                return Ok(vec![Attempt::Rejected(rejected.into())]);
            }
            if gap.len() < 3 {
                return Err(Cramped);
            }
            // This gap may stand for no attempts at all, if another can stand for the rest.
            can_be_rejected |=
                gaps.iter().any(|other| other != gap && !self.rejection(middle(other)).is_zero());
        }
        let rejection = can_be_rejected.then(|| Attempt::Rejected(rejected.into()));
        Ok(accepted.into_iter().map(Attempt::Settled).chain(rejection).collect())
    }

    /// The probability of all the attempts that are not settled.
    pub(super) fn probability(
        &self,
        memo: &mut HashMap<Vec<Probability>, Probability>,
    ) -> Probability {
        match self.scheme {
            Scheme::StandIns(count) => {
                let gaps = self.gaps(count).iter().map(|gap| self.rejection(middle(gap))).collect();
                memo.entry(gaps).or_insert_with_key(|gaps| over_all_lengths(gaps)).clone()
            }
            Scheme::Literal => (0..self.sites.len())
                .fold(Probability::ONE, |product, number| product.times(&self.rejection(number))),
        }
    }

    fn attempt(&self, number: usize) -> Option<&Attempt> {
        self.world.attempt(*self.sites.get(number)?)
    }

    fn rejection(&self, number: usize) -> Probability {
        match self.attempt(number) {
            Some(Attempt::Rejected(regions)) => regions
                .iter()
                .fold(Probability::ZERO, |sum, region| sum.plus(&region.probability())),
            _ => Probability::ONE,
        }
    }

    fn gaps(&self, count: usize) -> Vec<Range<usize>> {
        let settled = (0..count).filter(|&n| matches!(self.attempt(n), Some(Attempt::Settled(_))));
        let mut start = 0;
        settled.chain([count]).map(|end| std::mem::replace(&mut start, end + 1)..end).collect()
    }
}

fn middle(gap: &Range<usize>) -> usize {
    gap.start.midpoint(gap.end - 1)
}

/// `Σ r₀^k₀ ⋯ rₙ^kₙ`, over all lengths `k` that add up to the attempts that are not settled.
fn over_all_lengths(gaps: &[Probability]) -> Probability {
    let total = ATTEMPTS - (gaps.len() - 1);
    // On a common denominator the sums need no cancelling.
    let denominator = gaps.iter().fold(Natural::ONE, |product, r| &product * r.parts().1);
    let mut by_length = vec![Natural::ZERO; total + 1];
    by_length[0] = Natural::ONE;
    for r in gaps {
        let numerator = r.parts().0 * &denominator.divide(r.parts().1).0;
        for length in 1..=total {
            by_length[length] = &by_length[length] + &(&by_length[length - 1] * &numerator);
        }
    }
    let power = (0..total).fold(Natural::ONE, |power, _| &power * &denominator);
    Probability::new(by_length.swap_remove(total), power)
}
