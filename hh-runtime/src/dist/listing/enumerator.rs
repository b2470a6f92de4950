//! The oracle that takes a generator through every world.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::retries::{Filters, Scheme, TooFewStandIns};
use super::world::{AttemptState, Region, World};
use crate::dist::arithmetic::Probability;
use crate::dist::trees::{Budget, Obstacle};
use crate::trace::{Oracle, Partition, Site};

/// Makes one attempt of a filter, without edits. See [`Oracle::attempt`].
type AttemptFn<'a> = dyn FnMut() -> Option<u32> + 'a;

/// The answer for a rejected attempt. The rejections within it are counted here, so the filter is
/// told of none.
const REJECTED: Option<u32> = Some(0);

/// Answers from the present [`World`], and narrows it where it leaves a question open.
pub(crate) struct Enumerator {
    world: RefCell<World>,
    filters: RefCell<Filters>,
    budget: Rc<Budget>,
    /// Whether an attempt is being made only to see if it is rejected, which is called a probe.
    is_probing: Cell<bool>,
    /// How many values were rejected within the present probe, unless stand-ins leave that open.
    rejections: Cell<Option<u32>>,
    needs_more_stand_ins: Cell<bool>,
    has_read_size: Cell<bool>,
    pub(crate) has_read_theme: Cell<bool>,
    /// The latest run that got to a filter. Nothing says where an accepted attempt ends, so from
    /// there on the size, which grows from one attempt to the next, may be read by the attempt.
    filtered_run: Cell<Option<u64>>,
    /// Whether an attempt may have read the size, so that none can stand in for another.
    attempts_may_differ: Cell<bool>,
}

impl Enumerator {
    #[inline]
    pub(crate) fn new(budget: Rc<Budget>, scheme: Scheme) -> Self {
        Self {
            world: RefCell::default(),
            filters: RefCell::new(Filters::new(scheme)),
            budget,
            is_probing: Cell::new(false),
            rejections: Cell::new(None),
            needs_more_stand_ins: Cell::new(false),
            has_read_size: Cell::new(false),
            has_read_theme: Cell::new(false),
            filtered_run: Cell::new(None),
            attempts_may_differ: Cell::new(false),
        }
    }

    #[inline]
    pub(crate) fn has_read_size(&self) -> bool {
        self.has_read_size.get()
    }

    /// The scheme to start again with, if this one has turned out not to fit the filters.
    #[inline]
    pub(crate) fn better_scheme(&self) -> Result<Option<Scheme>, Obstacle> {
        let scheme = self.filters.borrow().scheme;
        if scheme != Scheme::Literal && self.attempts_may_differ.get() {
            Ok(Some(Scheme::Literal))
        } else if self.needs_more_stand_ins.get() {
            scheme.with_more_stand_ins().map(Some).ok_or(Obstacle::FilterWithManyInputs)
        } else {
            Ok(None)
        }
    }

    /// The probability of the present world.
    #[inline]
    pub(crate) fn probability(&self) -> Result<Probability, Obstacle> {
        let samples = self.world.borrow_mut().probability(&self.budget)?;
        let (world, mut filters) = (self.world.borrow(), self.filters.borrow_mut());
        let product = filters.weigh(samples, &world, world.attempt_sites(), &self.budget);
        self.budget.check().map(|()| product)
    }

    /// Moves to the next world, if there is one.
    #[inline]
    pub(crate) fn advance(&self) -> bool {
        self.world.borrow_mut().advance(0)
    }

    /// Narrows the world until it settles whether the attempt at `site` is rejected.
    #[inline]
    fn rejects(&self, filter: Site, number: usize, site: Site, probe: &mut AttemptFn<'_>) -> bool {
        let known = self.world.borrow().attempt(site).cloned();
        let regions = match &known {
            Some(AttemptState::Settled(_)) => return self.probe(filter, probe),
            Some(AttemptState::Rejected(regions)) => Rc::clone(regions),
            None => Rc::new([Region::whole()]),
        };
        let [accepted, rejected] = self.split_by_rejection(filter, &regions, probe);
        let is_unchanged =
            known.is_some() && accepted.is_empty() && rejected.len() == regions.len();
        if is_unchanged || self.is_stopped() {
            return true;
        }
        let (mut world, filters) = (self.world.borrow_mut(), self.filters.borrow());
        match filters.possibilities(&world, filter, number, accepted, rejected) {
            Ok(possibilities) => world.narrow_attempt(site, possibilities),
            Err(TooFewStandIns) => self.needs_more_stand_ins.set(true),
        }
        !matches!(world.attempt(site), Some(AttemptState::Settled(_)))
    }

    /// Divides `regions` into those on which the attempt is accepted, and the rest.
    #[inline]
    fn split_by_rejection(
        &self,
        filter: Site,
        regions: &[Region],
        probe: &mut AttemptFn<'_>,
    ) -> [Vec<Region>; 2] {
        let mut sorted = [Vec::new(), Vec::new()];
        for region in regions {
            let start = self.world.borrow_mut().enter(region);
            while !self.is_stopped() {
                let is_rejected = self.probe(filter, probe);
                let mut world = self.world.borrow_mut();
                let part = world.narrowed(region, start, |part| {
                    let (samples, attempts) = (part.volume(), part.attempt_sites());
                    self.filters.borrow_mut().weigh(samples, &world, attempts, &self.budget)
                });
                sorted[usize::from(is_rejected)].push(part);
                if !world.advance(start) {
                    break;
                }
            }
            self.world.borrow_mut().leave(region);
        }
        sorted
    }

    /// Makes one attempt of `filter`, and says whether it is rejected.
    #[inline]
    fn probe(&self, filter: Site, probe: &mut AttemptFn<'_>) -> bool {
        self.budget.spend(Budget::RUN / 2);
        let (outer, was_probing) =
            (self.rejections.replace(Some(0)), self.is_probing.replace(true));
        let is_rejected = probe().is_some();
        self.is_probing.set(was_probing);
        let nested = self.rejections.replace(outer);
        if is_rejected && !self.is_stopped() && !self.filters.borrow_mut().admit(filter, nested) {
            self.budget.give_up(Obstacle::NestedFilters);
        }
        is_rejected
    }

    /// Adds a filter's rejections to those of the probe that it runs in.
    #[inline]
    fn report(&self, rejections: Option<u32>) {
        self.rejections
            .set(self.rejections.get().zip(rejections).map(|(a, b)| a.saturating_add(b)));
    }

    /// Whether the present run will be thrown away.
    #[inline]
    fn is_stopped(&self) -> bool {
        self.budget.check().is_err() || self.needs_more_stand_ins.get()
    }
}

impl Oracle for Enumerator {
    #[inline]
    fn locate(&self, site: Site, partition: Partition<'_>) -> u128 {
        self.budget.spend(1);
        self.world.borrow_mut().locate(site, partition, &self.budget)
    }

    #[inline]
    fn attempt(&self, site: Site, probe: &mut dyn FnMut() -> Option<u32>) -> Option<u32> {
        self.budget.spend(1);
        if self.is_stopped() {
            return REJECTED;
        }
        self.filtered_run.set(Some(self.budget.runs()));
        let (filter, number) = self.filters.borrow_mut().identify(site, &self.budget);
        if number >= self.filters.borrow().followed(filter) {
            return REJECTED;
        }
        let is_rejected = self.rejects(filter, number, site, probe);
        let (world, filters) = (self.world.borrow(), self.filters.borrow());
        if !self.is_probing.get() {
            // A settled attempt may have been shrunk, and only the real run has the edits.
            return REJECTED
                .filter(|_| !matches!(world.attempt(site), Some(AttemptState::Settled(_))));
        }
        if !is_rejected {
            self.report(filters.rejections_before(&world, filter, number));
        } else if number + 1 == filters.followed(filter) {
            self.report(Some(filters.rejections_in_all(filter)));
        }
        REJECTED.filter(|_| is_rejected)
    }

    #[inline]
    fn allows_replay(&self) -> bool {
        self.budget.spend(Budget::RUN);
        !self.is_stopped()
    }

    #[inline]
    fn note_size_read(&self) {
        self.has_read_size.set(true);
        if self.filtered_run.get() == Some(self.budget.runs()) {
            self.attempts_may_differ.set(true);
        }
    }

    #[inline]
    fn note_theme_read(&self) {
        self.has_read_theme.set(true);
    }

    #[inline]
    #[cfg(feature = "proptest")]
    fn note_foreign(&self) {
        self.budget.give_up(Obstacle::Foreign);
    }
}
