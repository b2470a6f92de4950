//! The exact probabilities of a filter, without a world for each way in which it can fail 99 times.
//!
//! Two things are merged. All the samples on which an attempt is rejected make one possibility. And
//! attempts are alike unless they read the size, so it does not matter *which* was accepted, only
//! the order of the accepted ones. The first few attempts then stand in for all of them: those that
//! were ever accepted are *settled*, and each *gap* around those stands for any number of rejections.
//! A gap is split by settling its middle attempt, which leaves a gap on either side.
//!
//! # Example
//!
//! A filter keeps the even numbers of `0..=3`, so an attempt is rejected with probability ½. Three
//! attempts stand in for the hundred, and make three worlds in place of about 2¹⁰¹:
//!
//! | First    | Middle       | Last      | Outcome   | Probability             |
//! |----------|--------------|-----------|-----------|-------------------------|
//! | rejected | settled on 0 | not tried | 0         | ¼ · (1 + ½ + … + ½⁹⁹)   |
//! | rejected | settled on 2 | not tried | 2         | the same                |
//! | rejected | rejected     | rejected  | a discard | ½¹⁰⁰                    |
//!
//! In the first row, the first attempt is a gap of 0 to 99 rejections, and the last is a gap of all
//! the attempts that remain, of which nothing is known. [`over_all_lengths`] makes that sum.
//!
//! Now let a shrink change the filter's input, so that it may accept a sample that it rejected. That
//! sample lies in the first gap, which must be split. One attempt is too short for that, so the
//! listing starts again with seven stand-ins, where the gap has three.

use std::mem;
use std::ops::Range;

use super::world::{AttemptState, Region, World};
use crate::dist::arithmetic::{Natural, Probability};
use crate::dist::site_hash::SiteHashMap;
use crate::dist::trees::{Budget, QuickMap};
use crate::trace::{ATTEMPTS, NESTED_REJECTIONS, Site};

/// How the attempts that are run relate to the real ones.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scheme {
    /// This many attempts stand in for all.
    StandIns(usize),
    /// Each stands for itself.
    Literal,
}

impl Scheme {
    /// The scheme to start with, which is enough for a filter that always rejects the same samples.
    pub(crate) const FIRST: Self = Self::StandIns(3);

    /// The scheme in which each gap can be split once more.
    #[inline]
    pub(crate) fn with_more_stand_ins(self) -> Option<Self> {
        match self {
            Self::StandIns(count) if 2 * count < ATTEMPTS as usize => {
                Some(Self::StandIns(2 * count + 1))
            }
            _ => None,
        }
    }
}

/// The error that a gap has too few attempts to be split, so that the listing must start again.
pub(crate) struct TooFewStandIns;

/// What holds of the filters in every world. A filter is named by the site of its first attempt.
pub(crate) struct Filters {
    pub(crate) scheme: Scheme,
    filters: SiteHashMap<Filter>,
    /// The filter and the number of every attempt.
    attempts: SiteHashMap<(Site, usize)>,
    /// Results of [`over_all_lengths`].
    sums: QuickMap<(Vec<Probability>, usize), Probability>,
}

impl Filters {
    #[inline]
    pub(crate) fn new(scheme: Scheme) -> Self {
        let (filters, attempts, sums) = Default::default();
        Self { scheme, filters, attempts, sums }
    }

    /// The filter and the number of the attempt at `site`. A new filter starts with its first.
    #[inline]
    pub(crate) fn identify(&mut self, site: Site, budget: &Budget) -> (Site, usize) {
        if let Some(&known) = self.attempts.get(&site) {
            return known;
        }
        budget.spend(ATTEMPTS.into());
        let filter = Filter { first: site, nested: None };
        self.attempts.extend((0..ATTEMPTS as usize).map(|n| (filter.site(n), (site, n))));
        self.filters.insert(site, filter);
        (site, 0)
    }

    /// Notes a rejected attempt, within which other filters rejected so many values. Says whether
    /// that is always so, for otherwise the number of attempts is itself random.
    #[inline]
    pub(crate) fn admit(&mut self, filter: Site, nested: Option<u32>) -> bool {
        let known = &mut self.filters.get_mut(&filter).expect("it was identified").nested;
        nested.is_some_and(|nested| *known.get_or_insert(nested) == nested)
    }

    /// How many attempts are looked at. The rest are only rejected, to get to the discard.
    #[inline]
    pub(crate) fn followed(&self, filter: Site) -> usize {
        match self.scheme {
            Scheme::StandIns(count) => count,
            Scheme::Literal => self.filters[&filter].attempts(),
        }
    }

    /// How many values are rejected before attempt `number`, unless stand-ins leave that open.
    #[inline]
    pub(crate) fn rejections_before(
        &self,
        world: &World,
        filter: Site,
        number: usize,
    ) -> Option<u32> {
        let filter = &self.filters[&filter];
        match self.scheme {
            Scheme::StandIns(_) => {
                (0..number).all(|n| filter.rejection(world, n).is_zero()).then_some(0)
            }
            Scheme::Literal => Some(number as u32 * filter.rejections()),
        }
    }

    /// How many values are rejected when the filter discards.
    #[inline]
    pub(crate) fn rejections_in_all(&self, filter: Site) -> u32 {
        self.filters[&filter].attempts() as u32 * self.filters[&filter].rejections()
    }

    /// What attempt `number` can be, now that its regions are sorted into these two kinds.
    #[inline]
    pub(crate) fn possibilities(
        &self,
        world: &World,
        filter: Site,
        number: usize,
        accepted: Vec<Region>,
        rejected: Vec<Region>,
    ) -> Result<Vec<AttemptState>, TooFewStandIns> {
        let filter = &self.filters[&filter];
        let mut can_be_rejected = !rejected.is_empty();
        if let Scheme::StandIns(count) = self.scheme {
            let gaps = filter.gaps(world, count);
            let gap = gaps.iter().find(|gap| gap.contains(&number)).expect("it is not settled");
            if accepted.is_empty() || number != middle(gap) {
                return Ok(vec![AttemptState::Rejected(rejected.into())]);
            }
            if gap.len() < 3 || gaps.len() >= filter.attempts() {
                return Err(TooFewStandIns);
            }
            // This gap may stand for no attempts at all, if another can stand for the rest.
            let can_be_long = |gap| !filter.rejection(world, middle(gap)).is_zero();
            can_be_rejected |= gaps.iter().filter(|&other| other != gap).any(can_be_long);
        }
        let rejection = can_be_rejected.then(|| AttemptState::Rejected(rejected.into()));
        Ok(accepted.into_iter().map(AttemptState::Settled).chain(rejection).collect())
    }

    /// `product`, times the probability of what is not settled of the filters among `attempts`.
    #[inline]
    pub(crate) fn weigh(
        &mut self,
        mut product: Probability,
        world: &World,
        attempts: impl Iterator<Item = Site>,
        budget: &Budget,
    ) -> Probability {
        let filters = attempts.filter_map(|site| self.filters.get(&site));
        for filter in filters.take_while(|_| budget.check().is_ok()) {
            let rejection = |number| filter.rejection(world, number);
            product = match self.scheme {
                Scheme::StandIns(count) => {
                    let gaps =
                        filter.gaps(world, count).iter().map(middle).map(rejection).collect();
                    let sum = self.sums.entry((gaps, filter.attempts()));
                    product
                        .times(sum.or_insert_with_key(|(gaps, all)| over_all_lengths(gaps, *all)))
                }
                Scheme::Literal => (0..filter.attempts())
                    .take_while(|&n| filter.attempt(world, n).is_some())
                    .fold(product, |p, n| p.times(&rejection(n))),
            };
            budget.spend(Budget::RUN + product.cost());
        }
        product
    }
}

struct Filter {
    first: Site,
    /// How many values the filters within a rejected attempt reject.
    nested: Option<u32>,
}

impl Filter {
    /// The site of an attempt. They are children of the filter's site, and so evenly spaced.
    #[inline]
    fn site(&self, number: usize) -> Site {
        let [first, nth] = [0, number as u64].map(|n| Site::from_bits(0).child(n).to_bits());
        Site::from_bits(self.first.to_bits().wrapping_add(nth.wrapping_sub(first)))
    }

    /// How many rejections one rejected attempt counts for.
    #[inline]
    fn rejections(&self) -> u32 {
        self.nested.unwrap_or(0).saturating_add(1)
    }

    /// How many attempts are made before the filter discards.
    #[inline]
    fn attempts(&self) -> usize {
        ATTEMPTS.min(NESTED_REJECTIONS / self.rejections() + 1) as usize
    }

    #[inline]
    fn attempt<'w>(&self, world: &'w World, number: usize) -> Option<&'w AttemptState> {
        world.attempt(self.site(number))
    }

    /// The probability of what is known of an attempt, unless it is settled.
    #[inline]
    fn rejection(&self, world: &World, number: usize) -> Probability {
        match self.attempt(world, number) {
            Some(AttemptState::Rejected(regions)) => {
                Probability::sum(regions.iter().map(Region::probability))
            }
            _ => Probability::ONE,
        }
    }

    /// The runs of attempts between the settled ones, among the first `count`.
    #[inline]
    fn gaps(&self, world: &World, count: usize) -> Vec<Range<usize>> {
        let is_settled =
            |&n: &usize| matches!(self.attempt(world, n), Some(AttemptState::Settled(_)));
        let (ends, mut start) = ((0..count).filter(is_settled).chain([count]), 0);
        ends.map(|end| mem::replace(&mut start, end + 1)..end).collect()
    }
}

#[inline]
fn middle(gap: &Range<usize>) -> usize {
    gap.start.midpoint(gap.end - 1)
}

/// `Σ r₀^k₀ ⋯ rₙ^kₙ`, over all lengths `k` that add up to the attempts that are not settled.
#[inline]
fn over_all_lengths(gaps: &[Probability], attempts: usize) -> Probability {
    let total = attempts - (gaps.len() - 1);
    // On a common denominator the sums need no cancelling.
    let denominator = gaps
        .iter()
        .map(|r| r.parts().1)
        .fold(Natural::ONE, |multiple, next| &multiple * &next.divide(&next.gcd(&multiple)).0);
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
