//! Drawing single values.
//!
//! `uniform`, `weighted` and `is_below` only ask about a sample. The other methods make a site that
//! can shrink, so a generator is free to draw in one way and shrink in another.

use std::rc::Rc;

use super::node::NodeDetail;
use super::tracer::{Source, Tracer};
use super::{Context, Domain, Edit, Oracle, Partition, Place, Point, Role, Site, Stop};
use crate::range::{Bounds, FloatDomain, Integer};

impl Context {
    /// Who answers for the samples, if not the sites themselves.
    #[inline(always)]
    pub(crate) fn oracle(&self) -> Option<&Rc<dyn Oracle>> {
        match &self.tracer {
            Some(tracer) => tracer.oracle.as_ref(),
            None => None,
        }
    }

    /// A number in `0..=last`. It is not recorded.
    #[inline(always)]
    pub(crate) fn uniform(&self, site: Site, last: u64) -> u64 {
        if self.is_traced() {
            self.uniform_wide(site, last as u128) as u64
        } else {
            site.uniform(last)
        }
    }

    /// A number in `0..=last`. It is not recorded.
    pub(crate) fn uniform_wide(&self, site: Site, last: u128) -> u128 {
        match (self.oracle(), u64::try_from(last)) {
            (Some(oracle), _) => oracle.locate(site, Partition::Equal { last }),
            (None, Ok(last)) => site.uniform(last).into(),
            (None, Err(_)) => site.uniform_wide(last),
        }
    }

    /// An index into `weights`, which add up to `total`, at least 1. It is not recorded.
    #[inline(always)]
    pub(crate) fn weighted(&self, site: Site, weights: &[u64], total: u64) -> usize {
        match self.oracle() {
            Some(oracle) => oracle.locate(site, Partition::Weighted(weights)) as usize,
            None => site.weighted(weights, total),
        }
    }

    /// `true` with the given probability. It is not recorded.
    #[inline(always)]
    pub(crate) fn is_below(&self, site: Site, probability: f64) -> bool {
        match self.oracle() {
            Some(oracle) => oracle.locate(site, Partition::Threshold(probability)) == 0,
            None => site.is_below(probability),
        }
    }

    /// Makes `drawn`, which is within `bounds`, a value that shrinks towards their origin.
    #[inline(always)]
    pub(crate) fn integer<T: Integer>(&mut self, site: Site, drawn: i128, bounds: Bounds) -> T {
        match &mut self.tracer {
            None => T::narrow(drawn),
            Some(tracer) => {
                let role = Role::Value { zero_is_min: T::WIDE_ZERO != 0 };
                T::narrow(tracer.number(site, drawn, Domain { bounds, role }, &|_| true))
            }
        }
    }

    /// Makes `drawn`, which is at most `last`, an index that shrinks towards zero.
    #[inline(always)]
    pub(crate) fn index(&mut self, site: Site, drawn: u64, last: u64) -> u64 {
        match &mut self.tracer {
            None => drawn,
            Some(tracer) => tracer.index(site, drawn, last, Role::Index),
        }
    }

    /// Draws one of `count` branches, at least 1, with the shrinks of an index.
    #[inline(always)]
    pub(crate) fn branch(&mut self, site: Site, count: usize) -> usize {
        if self.is_direct() {
            return site.uniform(count.wrapping_sub(1) as u64) as usize;
        }
        self.branch_indirectly(site, count as u64)
    }

    fn branch_indirectly(&mut self, site: Site, count: u64) -> usize {
        let drawn = match self.is_steered() {
            true => self.theme().branch(site, count, None),
            false => self.uniform(site, count - 1),
        };
        self.record_branch(site, drawn as usize, count as usize, None)
    }

    /// Makes `drawn` one of `count` branches, with the shrinks that [`branch`](Self::branch) gives
    /// it, or with `weights` those of [`weighted_branch`](Self::weighted_branch).
    #[inline(always)]
    pub(crate) fn record_branch(
        &mut self,
        site: Site,
        drawn: usize,
        count: usize,
        weights: Option<&[u64]>,
    ) -> usize {
        match (&mut self.tracer, weights) {
            (None, _) => drawn,
            (Some(tracer), Some(weights)) => tracer.weighted_branch(site, drawn, weights),
            (Some(tracer), None) => {
                tracer.index(site, drawn as u64, count as u64 - 1, Role::Branch) as usize
            }
        }
    }

    /// Draws a branch by weight. It shrinks to each earlier one whose weight is not zero.
    #[inline(always)]
    pub(crate) fn weighted_branch(
        &mut self,
        site: Site,
        weights: &[u64],
        name: &'static str,
        place: Place,
    ) -> Result<usize, Stop> {
        // An iterator would cost several calls for each weight in debug builds.
        let (mut total, mut rest) = (0, weights);
        while let [weight, tail @ ..] = rest
            && *weight <= !total
        {
            total += *weight;
            rest = tail;
        }
        match rest {
            [] if total > 0 && self.is_direct() => Ok(site.weighted(weights, total)),
            [] if total > 0 => Ok(self.weighted_branch_indirectly(site, weights, total)),
            _ => Err(self.bad_weights(weights, name, place)),
        }
    }

    #[cold]
    fn weighted_branch_indirectly(&mut self, site: Site, weights: &[u64], total: u64) -> usize {
        let drawn = match self.is_steered() {
            true => self.theme().weighted_branch(site, weights, total),
            false => self.weighted(site, weights, total),
        };
        self.record_branch(site, drawn, weights.len(), Some(weights))
    }

    #[cold]
    fn bad_weights(&mut self, weights: &[u64], name: &'static str, place: Place) -> Stop {
        let fault = if weights.iter().all(|&weight| weight == 0) {
            "are all zero, so no branch can be taken"
        } else {
            "add up to more than `u64::MAX`"
        };
        self.misuse(name, place, format_args!("the weights {weights:?} {fault}"))
    }

    /// Makes `drawn`, which `domain` allows, a value that shrinks towards its origin.
    #[inline(always)]
    pub(crate) fn float(&mut self, site: Site, drawn: f64, domain: FloatDomain) -> f64 {
        match &mut self.tracer {
            None => drawn,
            Some(tracer) => tracer.float(site, drawn, domain),
        }
    }

    /// Makes a site whose shrinks the caller lists.
    ///
    /// `step(i)` is to move to shrink `i` of the current value, and say whether there was one.
    pub(crate) fn descend(&mut self, site: Site, step: &mut dyn FnMut(usize) -> bool) {
        let Some(tracer) = &mut self.tracer else { return };
        let (source, edited) = tracer.source(site);
        let mut path = match source {
            Source::Edit(Edit::Path(path)) => path,
            Source::Tape(tape) => tape.path().into(),
            _ => Rc::default(),
        };
        let mut taken = Vec::new();
        loop {
            let wanted = if taken.len() < path.len() { path[taken.len()] as i128 + 1 } else { 0 };
            let index = match tracer.decide(Point::Shrink, site, wanted) {
                0 => break,
                decision => (decision - 1) as usize,
            };
            if !step(index) {
                tracer.decide(Point::NoSuchShrink, site, 0);
                tracer.misfits.push(site);
                break;
            }
            taken.push(index);
        }
        if taken != *path {
            path = taken.into();
        }
        tracer.record_detail(site, edited, NodeDetail::Path(path));
    }
}

impl Tracer {
    /// Records an integer: the scripted or drawn one, moved to the nearest at or below it that
    /// `domain` and `allows` accept. `allows` must accept the least value of `domain`.
    #[cold]
    fn number(
        &mut self,
        site: Site,
        drawn: i128,
        domain: Domain,
        allows: &dyn Fn(i128) -> bool,
    ) -> i128 {
        let Bounds { lo, hi, origin } = domain.bounds;
        let (source, edited) = self.source(site);
        let wanted = match source {
            Source::Drawn => drawn,
            Source::Edit(Edit::Number(value)) => value,
            Source::Edit(Edit::Bisected(step)) => step.0,
            Source::Tape(tape) => tape.number(origin),
            Source::Simplest | Source::Edit(_) => origin,
        };
        let mut value = if lo <= wanted && wanted <= hi { wanted } else { wanted.clamp(lo, hi) };
        while !allows(value) {
            value -= 1;
        }
        if value != wanted {
            self.misfits.push(site);
        }
        if let Some(_guide) = &self.guide {
            value = self.decide(Point::Integer { drawn, domain }, site, value);
            while !allows(value) {
                value -= 1;
            }
        }
        self.record_number(site, edited, value, domain);
        value
    }

    #[cold]
    fn index(&mut self, site: Site, drawn: u64, last: u64, role: Role) -> u64 {
        let domain = Domain { bounds: Bounds::indices(last), role };
        self.number(site, drawn.into(), domain, &|_| true) as u64
    }

    #[cold]
    fn weighted_branch(&mut self, site: Site, drawn: usize, weights: &[u64]) -> usize {
        let lo = weights.iter().position(|&weight| weight > 0).unwrap_or(drawn) as i128;
        let bounds = Bounds { lo, hi: weights.len() as i128 - 1, origin: lo };
        let domain = Domain { bounds, role: Role::WeightedBranch };
        self.number(site, drawn as i128, domain, &|index| weights[index as usize] > 0) as usize
    }

    #[cold]
    fn float(&mut self, site: Site, drawn: f64, domain: FloatDomain) -> f64 {
        let (source, edited) = self.source(site);
        let wanted = match source {
            Source::Drawn => drawn,
            Source::Edit(Edit::Float(value)) => value,
            Source::Tape(tape) => tape.float(),
            Source::Simplest | Source::Edit(_) => domain.origin,
        };
        let value = domain.fit(wanted);
        if value.to_bits() != wanted.to_bits() {
            self.misfits.push(site);
        }
        let bits = self.decide(Point::Float { drawn, domain }, site, value.to_bits().into());
        let value = f64::from_bits(bits as u64);
        self.record_detail(site, edited, NodeDetail::Float { value, domain: Box::new(domain) });
        value
    }
}
