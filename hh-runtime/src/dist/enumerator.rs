//! The oracle that takes a generator through every world.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::Probability;
use super::budget::{Budget, Obstacle};
use super::retries::{ATTEMPTS, Cramped, Filter, Scheme};
use super::world::{Attempt, Region, World};
use crate::trace::{Oracle, Partition, Site, SiteMap};

pub(super) struct Enumerator {
    world: RefCell<World>,
    budget: Rc<Budget>,
    scheme: Scheme,
    /// The sites of each filter's attempts, under that of its first.
    filters: RefCell<SiteMap<Vec<Site>>>,
    /// The filter whose attempt was just rejected, and the number of its next.
    retrying: Cell<Option<(Site, usize)>>,
    is_probing: Cell<bool>,
    is_cramped: Cell<bool>,
    has_read_size: Cell<bool>,
    /// The latest run that got to a filter. Nothing says where an accepted attempt ends, so from there
    /// on the size, which grows from one attempt to the next, may be read by the attempt.
    filtered_run: Cell<Option<u64>>,
    attempts_may_differ: Cell<bool>,
    gap_probabilities: RefCell<HashMap<Vec<Probability>, Probability>>,
}

impl Enumerator {
    pub(super) fn new(budget: Rc<Budget>, scheme: Scheme) -> Self {
        Self {
            world: RefCell::default(),
            budget,
            scheme,
            filters: RefCell::default(),
            retrying: Cell::new(None),
            is_probing: Cell::new(false),
            is_cramped: Cell::new(false),
            has_read_size: Cell::new(false),
            filtered_run: Cell::new(None),
            attempts_may_differ: Cell::new(false),
            gap_probabilities: RefCell::default(),
        }
    }

    pub(super) fn has_read_size(&self) -> bool {
        self.has_read_size.get()
    }

    /// The scheme to start again with, if this one has turned out not to fit the filters.
    pub(super) fn better_scheme(&self) -> Result<Option<Scheme>, Obstacle> {
        if self.scheme != Scheme::Literal && self.attempts_may_differ.get() {
            Ok(Some(Scheme::Literal))
        } else if self.is_cramped.get() {
            self.scheme.roomier().map(Some).ok_or(Obstacle::FickleFilter)
        } else {
            Ok(None)
        }
    }

    /// The probability of the present world.
    pub(super) fn probability(&self) -> Result<Probability, Obstacle> {
        let mut product = self.world.borrow_mut().probability(&self.budget)?;
        let (world, memo) = (&*self.world.borrow(), &mut *self.gap_probabilities.borrow_mut());
        for sites in self.filters.borrow().values() {
            self.budget.spend(1);
            if world.attempt(sites[0]).is_some() {
                let filter = Filter { world, scheme: self.scheme, sites };
                product = product.times(&filter.probability(memo));
                self.budget.spend(sites.len() as u64 + product.cost());
                self.budget.check()?;
            }
        }
        Ok(product)
    }

    /// Moves to the next world, if there is one.
    pub(super) fn advance(&self) -> bool {
        self.world.borrow_mut().advance(0)
    }

    fn rejects(&self, first: Site, number: usize, site: Site, probe: &mut Probe<'_>) -> bool {
        if matches!(self.scheme, Scheme::StandIns(count) if number >= count) {
            return true;
        }
        let mut filters = self.filters.borrow_mut();
        let sites = filters.entry(first).or_default();
        if sites.len() == number {
            sites.push(site);
        }
        drop(filters);

        let known = self.world.borrow().attempt(site).cloned();
        let regions = match &known {
            Some(Attempt::Settled(_)) => return self.probe(probe),
            Some(Attempt::Rejected(regions)) => Rc::clone(regions),
            None => Rc::new([Region::default()]),
        };
        let [accepted, rejected] = self.sort(&regions, probe);
        if known.is_some() && accepted.is_empty() && rejected.len() == regions.len() {
            return true;
        }
        if self.budget.check().is_err() {
            return true;
        }
        let mut world = self.world.borrow_mut();
        let filter =
            Filter { world: &world, scheme: self.scheme, sites: &self.filters.borrow()[&first] };
        match filter.possibilities(number, accepted, rejected) {
            Ok(possibilities) => world.narrow_attempt(site, possibilities),
            Err(Cramped) => self.is_cramped.set(true),
        }
        !matches!(world.attempt(site), Some(Attempt::Settled(_)))
    }

    /// Divides `regions` into those on which the attempt is accepted, and the rest.
    fn sort(&self, regions: &[Region], probe: &mut Probe<'_>) -> [Vec<Region>; 2] {
        let mut sorted = [Vec::new(), Vec::new()];
        for region in regions {
            let start = self.world.borrow_mut().enter(region);
            while self.budget.check().is_ok() {
                let is_rejected = self.probe(probe);
                let mut world = self.world.borrow_mut();
                sorted[usize::from(is_rejected)].push(world.narrowed(region, start));
                if !world.advance(start) {
                    break;
                }
            }
            self.world.borrow_mut().leave(region);
        }
        sorted
    }

    fn probe(&self, probe: &mut Probe<'_>) -> bool {
        self.budget.spend(Budget::RUN / 2);
        self.is_probing.set(true);
        let is_rejected = probe().is_some();
        self.is_probing.set(false);
        is_rejected
    }
}

type Probe<'a> = dyn FnMut() -> Option<u32> + 'a;

impl Oracle for Enumerator {
    fn locate(&self, site: Site, partition: Partition<'_>) -> u128 {
        self.budget.spend(1);
        self.world.borrow_mut().locate(site, partition, &self.budget)
    }

    fn attempt(&self, site: Site, probe: &mut dyn FnMut() -> Option<u32>) -> Option<u32> {
        if self.is_probing.get() {
            // The outer filter counts the inner one's rejections, so these cannot be merged.
            self.budget.give_up(Obstacle::NestedFilters);
        }
        if self.budget.check().is_err() || self.is_cramped.get() {
            return Some(0);
        }
        self.filtered_run.set(Some(self.budget.runs()));
        let (first, number) = self.retrying.take().unwrap_or((site, 0));
        let is_rejected = self.rejects(first, number, site, probe);
        self.retrying.set((is_rejected && number + 1 < ATTEMPTS).then_some((first, number + 1)));
        is_rejected.then_some(0)
    }

    fn note_size_read(&self) {
        self.has_read_size.set(true);
        if self.filtered_run.get() == Some(self.budget.runs()) {
            self.attempts_may_differ.set(true);
        }
    }

    fn note_foreign(&self) {
        self.budget.give_up(Obstacle::Foreign);
    }
}
