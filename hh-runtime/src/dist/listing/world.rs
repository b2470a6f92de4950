//! What is known about the samples, and a way to step through all that could be known.
//!
//! A *world* is a set of samples on which every question so far has one answer. A question that the
//! world leaves open narrows it to the first answer. Advancing takes the latest narrowing to its
//! next answer, or undoes it if it has none, so the worlds visited partition the sample space.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use crate::dist::arithmetic::{Interval, Probability, Question};
use crate::dist::site_hash::SiteHashMap;
use crate::dist::trees::{Budget, Obstacle};
use crate::trace::{Partition, Site};

/// Where a site's sample lies, and the answer that narrowed it last.
#[derive(Clone)]
struct SampleRange {
    interval: Interval,
    question: Question,
    part: u128,
}

impl SampleRange {
    /// The first part of `question` within `rest`, and whether it is all of `rest`.
    #[inline]
    fn first_in(rest: Interval, question: Question) -> (Self, bool) {
        let (part, end) = question.part_at(&rest.low);
        let is_all = end >= rest.high;
        let interval = if is_all { rest } else { Interval { low: rest.low, high: end } };
        (Self { interval, question, part }, is_all)
    }
}

/// A world for one attempt of a filter, which has its sites to itself.
#[derive(Clone)]
pub(crate) struct Region(Rc<RegionData>);

struct RegionData {
    samples: Vec<(Site, SampleRange)>,
    /// The attempts of the filters inside this one.
    attempts: Vec<(Site, AttemptState)>,
    probability: OnceCell<Probability>,
}

impl Region {
    #[inline]
    pub(crate) fn whole() -> Self {
        let probability = Probability::ONE.into();
        Self(Rc::new(RegionData { samples: Vec::new(), attempts: Vec::new(), probability }))
    }

    #[inline]
    pub(crate) fn probability(&self) -> &Probability {
        self.0.probability.get().expect("a region is weighed as it is made")
    }

    /// The probability of the intervals alone.
    #[inline]
    pub(crate) fn volume(&self) -> Probability {
        let widths = self.0.samples.iter().map(|(_, known)| known.interval.width());
        widths.fold(Probability::ONE, |volume, width| volume.times(&width))
    }

    #[inline]
    pub(crate) fn attempt_sites(&self) -> impl Iterator<Item = Site> {
        self.0.attempts.iter().map(|(site, _)| *site)
    }

    #[inline]
    fn sample_sites(&self) -> impl Iterator<Item = Site> {
        self.0.samples.iter().map(|(site, _)| *site)
    }
}

/// What is known about the samples of one attempt of a filter.
#[derive(Clone)]
pub(crate) enum AttemptState {
    /// They lie in one of these regions, on each of which the attempt has always been rejected.
    Rejected(Rc<[Region]>),
    /// They lie in this region, and from here on are narrowed like any others.
    Settled(Region),
}

/// One step by which a world was narrowed, with what it takes to undo it.
#[expect(clippy::large_enum_variant, reason = "nearly all are of the large one")]
enum Narrowing {
    Sample {
        site: Site,
        before: Option<SampleRange>,
        after: Interval,
    },
    Attempt {
        site: Site,
        before: Option<AttemptState>,
        possibilities: Vec<AttemptState>,
        taken: usize,
    },
}

impl Narrowing {
    /// Its probability, given the narrowings before it.
    #[inline]
    fn probability(&self) -> Probability {
        match self {
            Self::Sample { before: None, after, .. } => after.width(),
            Self::Sample { before: Some(known), after, .. } => {
                after.width().over(&known.interval.width())
            }
            Self::Attempt { possibilities, taken, .. } => match &possibilities[*taken] {
                AttemptState::Settled(region) => region.volume(),
                AttemptState::Rejected(_) => Probability::ONE,
            },
        }
    }
}

/// The present world, and the narrowings that led to it.
#[derive(Default)]
pub(crate) struct World {
    samples: SiteHashMap<SampleRange>,
    attempts: SiteHashMap<AttemptState>,
    narrowings: Vec<Narrowing>,
    /// The probability of the samples after each of the first so many narrowings.
    probabilities: Vec<Probability>,
}

impl World {
    /// The part of `partition` that holds the sample of `site`.
    #[inline]
    pub(crate) fn locate(&mut self, site: Site, partition: Partition<'_>, budget: &Budget) -> u128 {
        let before = self.samples.get(&site);
        if let Some(known) = before
            && known.question.is(partition)
        {
            return known.part;
        }
        let (question, rest) = (Question::new(partition), interval_of(before).clone());
        budget.spend(2);
        budget.foresee(question.least_parts_in(&rest).saturating_mul(Budget::RUN));
        let (known, is_all) = SampleRange::first_in(rest, question);
        let part = known.part;
        if !is_all {
            let after = known.interval.clone();
            let before = self.samples.insert(site, known);
            self.narrowings.push(Narrowing::Sample { site, before, after });
        }
        part
    }

    #[inline]
    pub(crate) fn attempt(&self, site: Site) -> Option<&AttemptState> {
        self.attempts.get(&site)
    }

    #[inline]
    pub(crate) fn attempt_sites(&self) -> impl Iterator<Item = Site> {
        self.attempts.keys().copied()
    }

    /// Narrows an attempt to the first of `possibilities`, and to the others in later worlds.
    #[inline]
    pub(crate) fn narrow_attempt(&mut self, site: Site, possibilities: Vec<AttemptState>) {
        let before = self.attempts.get(&site).cloned();
        self.set_attempt(site, possibilities.first().cloned());
        self.narrowings.push(Narrowing::Attempt { site, before, possibilities, taken: 0 });
    }

    /// Moves to the next world, if there is one that keeps the first `kept` narrowings.
    #[inline]
    pub(crate) fn advance(&mut self, kept: usize) -> bool {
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

    #[inline]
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
                let (next, _) = SampleRange::first_in(rest, known.question);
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

    #[inline]
    fn set_attempt(&mut self, site: Site, attempt: Option<AttemptState>) {
        if let Some(AttemptState::Settled(region)) = self.attempts.remove(&site) {
            self.leave(&region);
        }
        if let Some(AttemptState::Settled(region)) = &attempt {
            self.enter(region);
        }
        self.attempts.extend(attempt.map(|attempt| (site, attempt)));
    }

    /// Supposes that the samples lie in `region`. Returns the number of narrowings so far.
    #[inline]
    pub(crate) fn enter(&mut self, region: &Region) -> usize {
        self.samples.extend(region.0.samples.iter().cloned());
        self.attempts.extend(region.0.attempts.iter().cloned());
        self.narrowings.len()
    }

    #[inline]
    pub(crate) fn leave(&mut self, region: &Region) {
        for site in region.sample_sites() {
            self.samples.remove(&site);
        }
        for site in region.attempt_sites() {
            self.attempts.remove(&site);
        }
    }

    /// What has become of `region`, which was entered after `start` narrowings.
    #[inline]
    pub(crate) fn narrowed(
        &self,
        region: &Region,
        start: usize,
        weigh: impl FnOnce(&Region) -> Probability,
    ) -> Region {
        if self.narrowings.len() == start {
            return region.clone();
        }
        let mut samples: BTreeSet<Site> = region.sample_sites().collect();
        let mut attempts: BTreeSet<Site> = region.attempt_sites().collect();
        for narrowing in &self.narrowings[start..] {
            match narrowing {
                Narrowing::Sample { site, .. } => samples.extend([site]),
                Narrowing::Attempt { site, possibilities, taken, .. } => {
                    attempts.insert(*site);
                    if let AttemptState::Settled(inner) = &possibilities[*taken] {
                        samples.extend(inner.sample_sites());
                        attempts.extend(inner.attempt_sites());
                    }
                }
            }
        }
        let part = Region(Rc::new(RegionData {
            samples: samples.iter().map(|site| (*site, self.samples[site].clone())).collect(),
            attempts: attempts.iter().map(|site| (*site, self.attempts[site].clone())).collect(),
            probability: OnceCell::new(),
        }));
        part.0.probability.get_or_init(|| weigh(&part));
        part
    }

    /// The probability of the intervals. That of rejected attempts is for the caller to work out.
    #[inline]
    pub(crate) fn probability(&mut self, budget: &Budget) -> Result<Probability, Obstacle> {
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

#[inline]
fn interval_of(known: Option<&SampleRange>) -> &Interval {
    static WHOLE: Interval = Interval::WHOLE;
    known.map_or(&WHOLE, |known| &known.interval)
}
