//! Trying again: filters, and falling back after a discard.
//!
//! Only a value as it was drawn is ever tried again. A rejected *shrink* discards the candidate, as
//! anything drawn in its stead would be no shrink at all.

use std::mem;

use super::tracer::{Source, Tracer};
use super::{Context, Edit, Fresh, Halt, Kind, Place, Site, Stop};
use crate::range::MAX_SIZE;

/// How often one filter tries.
pub(crate) const ATTEMPTS: u32 = 100;
/// How many rejections a filter shares with all those inside it, so that nesting does not multiply.
pub(crate) const NESTED_REJECTIONS: u32 = 1_000;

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
        let pinned = self.tracer.as_mut().and_then(|tracer| tracer.pinned_attempt(site));
        let mut number = pinned.unwrap_or(0).min(ATTEMPTS - 1);
        let result = loop {
            self.size = if size < MAX_SIZE { MAX_SIZE.min(size + 2 * number) } else { size };
            let attempt_site = site.child(number.into());
            let mark = self.mark(site, number);
            if !self.oracle_rejects(attempt_site, &mut attempt) {
                match attempt(self, attempt_site) {
                    Ok(Some(value)) => break Ok(value),
                    Err(stop) => break Err(stop),
                    Ok(None) => {}
                }
            }
            number += 1;
            self.rejections = self.rejections.wrapping_add(1);
            self.elements_left = elements_left;
            let is_spent =
                number == ATTEMPTS || self.rejections.wrapping_sub(rejections) > NESTED_REJECTIONS;
            if is_spent || pinned.is_some() || self.was_overridden(&mark) {
                break Err(self.discard(by, place));
            }
            if let Some(tracer) = &mut self.tracer {
                tracer.nodes.truncate(mark.node);
            }
        };
        self.size = size;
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
        let mark = self.mark(site, 0);
        let result = first(self);
        if let Some(tracer) = &mut self.tracer {
            tracer.fresh = outer_fresh;
        }
        let discarded = result.is_err() && matches!(self.halt, Some(Halt::Discard { .. }));
        if !discarded || self.was_overridden(&mark) {
            return result.map(Some);
        }
        if let Some(tracer) = &mut self.tracer {
            tracer.amend(mark.node, |kind| *kind = Kind::Attempt(1));
            // The choices of `first` stay on the tape, which has to make it discard again.
            tracer.nodes[mark.node + 1..].iter_mut().for_each(|node| node.frozen = true);
        }
        Ok(None)
    }

    /// Records the start of attempt `number`.
    #[inline(always)]
    fn mark(&mut self, site: Site, number: u32) -> AttemptStart {
        match &mut self.tracer {
            None => AttemptStart { node: 0, overridden: 0 },
            Some(tracer) => AttemptStart {
                node: tracer.record(site, false, Kind::Attempt(number)),
                overridden: tracer.overridden,
            },
        }
    }

    /// Whether any site of the attempt gave something other than its own draw.
    fn was_overridden(&self, since: &AttemptStart) -> bool {
        self.tracer.as_ref().is_some_and(|tracer| tracer.overridden > since.overridden)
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
}

impl Tracer {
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
