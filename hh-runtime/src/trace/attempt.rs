//! Trying again: filters, and falling back after a discard.
//!
//! Only a value as it was drawn is ever tried again. A rejected *shrink* discards the candidate, as
//! anything drawn in its stead would be no shrink at all.

use std::mem;

use super::tracer::{Source, Tracer};
use super::{Context, Edit, Fresh, Halt, Kind, Place, Point, Site, Stop};
use crate::range::MAX_SIZE;

/// How often one filter tries.
pub(crate) const ATTEMPTS: u32 = 100;
/// How many rejections a filter shares with all those inside it, so that nesting does not multiply.
pub(crate) const NESTED_REJECTIONS: u32 = 1_000;

/// How many attempts heed the theme. Later ones are plain, since a theme may make all of its
/// values equal, or close the only branch that the filter accepts.
const THEMED_ATTEMPTS: u32 = 4;

impl Context {
    /// Calls `attempt` on fresh sites and at a growing size until it gives a value.
    #[inline]
    pub(crate) fn retry<B>(
        &mut self,
        site: Site,
        by: &'static str,
        place: Place,
        mut attempt: impl FnMut(&mut Self, Site) -> Result<Option<B>, Stop>,
    ) -> Result<B, Stop> {
        let (size, rejections, elements_left) = (self.size, self.rejections, self.elements_left);
        let mode = self.mode;
        let pinned = match &mut self.tracer {
            None => None,
            Some(tracer) => tracer.open_filter(site, place),
        };
        let mut number = pinned.unwrap_or(0).min(ATTEMPTS - 1);
        let result = loop {
            self.size = if size < MAX_SIZE { MAX_SIZE.min(size + 2 * number) } else { size };
            let mark = self.mark(site, number, &Point::Attempt);
            let attempt_site = site.child(mark.child.into());
            if !self.oracle_rejects(attempt_site, &mut attempt) {
                match attempt(self, attempt_site) {
                    Ok(Some(value)) => break Ok(value),
                    Err(stop) => break Err(stop),
                    Ok(None) => {}
                }
            }
            number += 1;
            if number == THEMED_ATTEMPTS {
                self.set_theme_aside();
            }
            self.rejections = self.rejections.wrapping_add(1);
            self.elements_left = elements_left;
            let mut is_spent =
                number == ATTEMPTS || self.rejections.wrapping_sub(rejections) > NESTED_REJECTIONS;
            if let Some(tracer) = &mut self.tracer {
                tracer.line = Some(place);
                is_spent = tracer.reject(site, &mark, is_spent || pinned.is_some(), self.size);
            }
            if is_spent {
                break Err(self.discard(by, place));
            }
        };
        if let Some(tracer) = &mut self.tracer {
            tracer.close_filter(site, place);
        }
        (self.size, self.mode) = (size, mode);
        result
    }

    /// Runs `first`, and gives `None` if it discards and the caller is to fall back.
    pub(crate) fn unless_discarded<B>(
        &mut self,
        site: Site,
        first: impl FnOnce(&mut Self) -> Result<B, Stop>,
    ) -> Result<Option<B>, Stop> {
        let mut outer_fresh = Fresh::Drawn;
        if let Some(tracer) = &mut self.tracer {
            outer_fresh = tracer.fresh;
            // `first` discarded on its own draws in the pinned run, so it gets those again.
            if tracer.pinned_attempt(site) == Some(1) {
                tracer.fresh = Fresh::Drawn;
            }
        }
        let mark = self.mark(site, 0, &Point::Or);
        let result = first(self);
        let mut falls_back = result.is_err() && matches!(self.halt, Some(Halt::Discard { .. }));
        if let Some(tracer) = &mut self.tracer {
            tracer.fresh = outer_fresh;
            falls_back = tracer.close_or(site, &mark, falls_back);
        }
        if falls_back { Ok(None) } else { result.map(Some) }
    }

    /// Records the start of attempt `number`.
    #[inline(always)]
    fn mark(&mut self, site: Site, number: u32, point: &Point) -> AttemptStart {
        match &mut self.tracer {
            None => AttemptStart { node: 0, overridden: 0, child: number },
            Some(tracer) => tracer.open_attempt(site, number, point),
        }
    }

    #[inline(always)]
    fn oracle_rejects<B>(
        &mut self,
        site: Site,
        attempt: &mut impl FnMut(&mut Self, Site) -> Result<Option<B>, Stop>,
    ) -> bool {
        self.oracle().is_some()
            && self.ask_oracle(site, &mut |cx| matches!(attempt(cx, site), Ok(None)))
    }

    #[cold]
    fn ask_oracle(&mut self, site: Site, is_rejected: &mut dyn FnMut(&mut Self) -> bool) -> bool {
        let Some(oracle) = self.oracle().cloned() else { return false };
        let (rejections, elements_left) = (self.rejections, self.elements_left);
        let nested = oracle.attempt(site, &mut || {
            let rejected = self.untraced(&mut *is_rejected);
            self.elements_left = elements_left;
            let nested = mem::replace(&mut self.rejections, rejections).wrapping_sub(rejections);
            rejected.then_some(nested)
        });
        self.rejections = rejections.wrapping_add(nested.unwrap_or(0));
        nested.is_some()
    }
}

/// The state of the trace at the start of an attempt.
struct AttemptStart {
    node: usize,
    overridden: usize,
    /// The child of the filter's site on which the attempt runs.
    child: u32,
}

impl Tracer {
    /// The only attempt that the filter at `site` is to make, if it is held to one.
    #[cold]
    fn open_filter(&mut self, site: Site, place: Place) -> Option<u32> {
        let pinned = self.pinned_attempt(site).map_or(-1, i128::from);
        self.line = Some(place);
        u32::try_from(self.decide(Point::Filter, site, pinned)).ok()
    }

    #[cold]
    fn open_attempt(&mut self, site: Site, number: u32, point: &Point) -> AttemptStart {
        let node = self.record(site, false, Kind::Attempt(number));
        let child = self.decide(*point, site, number.into()) as u32;
        AttemptStart { node, overridden: self.overridden, child }
    }

    /// Ends an attempt that was rejected at `size`, and says whether the filter is to discard.
    #[cold]
    fn reject(&mut self, site: Site, start: &AttemptStart, is_last: bool, size: u32) -> bool {
        let is_last = is_last || self.overridden > start.overridden;
        let point = Point::Rejection { size_will_grow: size < MAX_SIZE };
        let is_last = self.decide(point, site, is_last.into()) == 1;
        self.survey_forget(start.node);
        if !is_last {
            self.nodes.truncate(start.node);
        }
        is_last
    }

    #[cold]
    fn close_filter(&mut self, site: Site, place: Place) {
        self.line = Some(place);
        self.decide(Point::FilterEnd, site, 0);
    }

    /// Ends the first generator of an `or`, and says whether the second is to run.
    #[cold]
    fn close_or(&mut self, site: Site, start: &AttemptStart, has_discarded: bool) -> bool {
        let point = if has_discarded { Point::Fallback } else { Point::OrEnd };
        let falls_back = has_discarded && self.overridden == start.overridden;
        let falls_back = self.decide(point, site, falls_back.into()) == 1;
        if falls_back {
            self.survey_forget(start.node);
            self.amend(start.node, |kind| *kind = Kind::Attempt(1));
            // The choices of the first stay on the tape, which has to make it discard again.
            for node in start.node + 1..self.nodes.len() {
                self.nodes[node].freeze();
            }
        }
        falls_back
    }

    /// The attempt that the script dictates for the filter at `site`.
    #[cold]
    fn pinned_attempt(&mut self, site: Site) -> Option<u32> {
        match self.source(site).0 {
            Source::Edit(Edit::Attempt(number)) => Some(number),
            Source::Tape(tape) => Some(tape.bits() as u32),
            _ => None,
        }
    }
}
