//! What is known about the samples, and the odometer that steps through all that could be known.
//!
//! A *world* is a set of samples on which every question so far has one answer. A question that the
//! world leaves open narrows it to the first answer. Advancing takes the latest narrowing to its
//! next answer, or undoes it if it has none, so the worlds visited partition the sample space.

use std::rc::Rc;

use super::Probability;
use super::budget::{Budget, Obstacle};
use super::interval::{Interval, Question};
use crate::trace::{Partition, Site, SiteMap};

/// Where a site's sample lies, and the answer that narrowed it last.
#[derive(Clone)]
struct Known {
    interval: Interval,
    question: Question,
    part: u128,
}

impl Known {
    /// The first part of `question` within `rest`, and whether it is all of `rest`.
    fn first_in(rest: Interval, question: Question) -> (Self, bool) {
        let (part, end) = question.part_at(&rest.low);
        let is_all = end >= rest.high;
        let interval = if is_all { rest } else { Interval { low: rest.low, high: end } };
        (Self { interval, question, part }, is_all)
    }
}

/// A set of samples for one attempt of a filter: an interval for each of some sites.
#[derive(Clone, Default)]
pub(super) struct Region(Rc<[(Site, Known)]>);

impl Region {
    pub(super) fn probability(&self) -> Probability {
        self.0.iter().fold(Probability::ONE, |p, (_, known)| p.times(&known.interval.width()))
    }
}

/// What is known about the samples of one attempt of a filter.
#[derive(Clone)]
pub(super) enum Attempt {
    /// They lie in one of these regions, on each of which the attempt has always been rejected.
    Rejected(Rc<[Region]>),
    /// They lie in this region, and from here on are narrowed like any others.
    Settled(Region),
}

#[expect(clippy::large_enum_variant, reason = "nearly all are of the large one")]
enum Narrowing {
    Sample { site: Site, before: Option<Known>, after: Interval },
    Attempt { site: Site, before: Option<Attempt>, possibilities: Vec<Attempt>, taken: usize },
}

impl Narrowing {
    /// Its probability, given the narrowings before it.
    fn probability(&self) -> Probability {
        match self {
            Self::Sample { before: None, after, .. } => after.width(),
            Self::Sample { before: Some(known), after, .. } => {
                after.width().over(&known.interval.width())
            }
            Self::Attempt { possibilities, taken, .. } => match &possibilities[*taken] {
                Attempt::Settled(region) => region.probability(),
                Attempt::Rejected(_) => Probability::ONE,
            },
        }
    }
}

#[derive(Default)]
pub(super) struct World {
    samples: SiteMap<Known>,
    attempts: SiteMap<Attempt>,
    narrowings: Vec<Narrowing>,
    /// The probability of the samples after each of the first so many narrowings.
    probabilities: Vec<Probability>,
}

impl World {
    /// The part of `partition` that holds the sample of `site`.
    pub(super) fn locate(&mut self, site: Site, partition: Partition<'_>, budget: &Budget) -> u128 {
        let before = self.samples.get(&site);
        if let Some(known) = before
            && known.question.is(partition)
        {
            return known.part;
        }
        let (question, rest) = (Question::new(partition), interval_of(before).clone());
        budget.spend(2);
        budget.foresee(question.least_parts_in(&rest).saturating_mul(Budget::RUN));
        let (known, is_all) = Known::first_in(rest, question);
        let part = known.part;
        if !is_all {
            let after = known.interval.clone();
            let before = self.samples.insert(site, known);
            self.narrowings.push(Narrowing::Sample { site, before, after });
        }
        part
    }

    pub(super) fn attempt(&self, site: Site) -> Option<&Attempt> {
        self.attempts.get(&site)
    }

    /// Narrows an attempt to the first of `possibilities`, and to the others in later worlds.
    pub(super) fn narrow_attempt(&mut self, site: Site, possibilities: Vec<Attempt>) {
        let before = self.attempts.get(&site).cloned();
        self.set_attempt(site, possibilities.first().cloned());
        self.narrowings.push(Narrowing::Attempt { site, before, possibilities, taken: 0 });
    }

    /// Moves to the next world, if there is one that keeps the first `kept` narrowings.
    pub(super) fn advance(&mut self, kept: usize) -> bool {
        while self.narrowings.len() > kept {
            let mut narrowing = self.narrowings.pop().expect("there is one more than is kept");
            self.probabilities.truncate(self.narrowings.len());
            if self.take_next_or_undo(&mut narrowing) {
                self.narrowings.push(narrowing);
                return true;
            }
        }
        false
    }

    fn take_next_or_undo(&mut self, narrowing: &mut Narrowing) -> bool {
        match narrowing {
            Narrowing::Sample { site, before, after } => {
                let known = self.samples.remove(site).expect("a narrowed site is known");
                let high = interval_of(before.as_ref()).high.clone();
                if known.interval.high == high {
                    self.samples.extend(before.take().map(|before| (*site, before)));
                    return false;
                }
                let rest = Interval { low: known.interval.high, high };
                let (next, _) = Known::first_in(rest, known.question);
                *after = next.interval.clone();
                self.samples.insert(*site, next);
                true
            }
            Narrowing::Attempt { site, before, possibilities, taken } => {
                *taken += 1;
                self.set_attempt(
                    *site,
                    possibilities.get(*taken).cloned().or_else(|| before.take()),
                );
                *taken < possibilities.len()
            }
        }
    }

    fn set_attempt(&mut self, site: Site, attempt: Option<Attempt>) {
        if let Some(Attempt::Settled(region)) = self.attempts.remove(&site) {
            self.leave(&region);
        }
        if let Some(Attempt::Settled(region)) = &attempt {
            self.enter(region);
        }
        self.attempts.extend(attempt.map(|attempt| (site, attempt)));
    }

    /// Supposes that the samples lie in `region`. Returns the number of narrowings so far.
    pub(super) fn enter(&mut self, region: &Region) -> usize {
        self.samples.extend(region.0.iter().cloned());
        self.narrowings.len()
    }

    pub(super) fn leave(&mut self, region: &Region) {
        for (site, _) in region.0.iter() {
            self.samples.remove(site);
        }
    }

    /// What has become of `region`, which was entered after `start` narrowings.
    pub(super) fn narrowed(&self, region: &Region, start: usize) -> Region {
        if self.narrowings.len() == start {
            return region.clone();
        }
        let added = self.narrowings[start..].iter().filter_map(|narrowing| match narrowing {
            Narrowing::Sample { site, before: None, .. } => Some(site),
            _ => None,
        });
        let sites = region.0.iter().map(|(site, _)| site).chain(added);
        Region(sites.map(|site| (*site, self.samples[site].clone())).collect())
    }

    /// The probability of the intervals. That of rejected attempts is for the caller to work out.
    pub(super) fn probability(&mut self, budget: &Budget) -> Result<Probability, Obstacle> {
        let mut product = self.probabilities.last().cloned().unwrap_or(Probability::ONE);
        for narrowing in &self.narrowings[self.probabilities.len()..] {
            product = product.times(&narrowing.probability());
            budget.spend(product.cost());
            budget.check()?;
            self.probabilities.push(product.clone());
        }
        Ok(product)
    }
}

fn interval_of(known: Option<&Known>) -> &Interval {
    static WHOLE: Interval = Interval::WHOLE;
    known.map_or(&WHOLE, |known| &known.interval)
}
