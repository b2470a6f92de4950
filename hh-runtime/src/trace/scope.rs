//! Parts of a run that are treated as a whole: replaceable scopes, recursive calls, and frozen parts.

use std::mem;

use super::tracer::{Source, Tracer};
use super::{Context, Culprit, Edit, Edits, Fresh, Halt, Kind, Place, Point, Script, Site, Stop};
use crate::stack;

/// The depth from which the stack is measured. Shallower recursion is not worth the cost.
pub(super) const WATCHED_DEPTH: u32 = 8;
/// The least stack that a level counts for, so that recursion that was optimised to a loop ends too.
const LEAST_FRAME_BYTES: usize = 32;

/// An open scope, and the site to run it on. Closing it by `Drop` lets the value be built where the
/// caller wants it, with no copy.
pub(crate) struct Scope<'c, const IS_CALL: bool> {
    pub(crate) cx: &'c mut Context,
    pub(crate) site: Site,
}

impl<const IS_CALL: bool> Drop for Scope<'_, IS_CALL> {
    #[inline(always)]
    fn drop(&mut self) {
        if IS_CALL {
            self.cx.depth = self.cx.depth.wrapping_sub(1);
        }
        if let Some(tracer) = &mut self.cx.tracer {
            tracer.close_scope();
        }
    }
}

impl Context {
    /// Opens an extent that the shrinker may replace by another from the same `place`, such as a
    /// descendant.
    #[inline(always)]
    pub(crate) fn scope(&mut self, site: Site, place: Place) -> Scope<'_, false> {
        let mut key = site.scope_key();
        if self.is_traced()
            && let Some(tracer) = &mut self.tracer
        {
            key = tracer.open_scope(site, key, place, false);
        }
        Scope { cx: self, site: key }
    }

    /// Whether the generator [`is_rebuilt`](Self::is_rebuilt), and a recursive call would need no
    /// check and no record.
    #[inline(always)]
    pub(crate) fn is_in_shallow_call(&self) -> bool {
        self.depth < self.lazies.rebuilt_below && self.is_direct() && self.elements_left != 0
    }

    /// [`call`](Self::call), where it is known to need no check and no record.
    #[inline(always)]
    pub(crate) fn shallow_call(&mut self, site: Site) -> Scope<'_, true> {
        self.depth = self.depth.wrapping_add(1);
        self.elements_left = self.elements_left.wrapping_sub(1);
        Scope { cx: self, site: site.fold() }
    }

    /// Opens a scope for a recursive call, unless the recursion has run away.
    #[inline(always)]
    pub(crate) fn call(&mut self, site: Site, place: Place) -> Result<Scope<'_, true>, Stop> {
        if self.is_traced() || self.depth >= WATCHED_DEPTH || self.elements_left == 0 {
            return Ok(Scope { site: ok!(self.open_call_carefully(site, place)), cx: self });
        }
        Ok(self.shallow_call(site))
    }

    #[cold]
    fn open_call_carefully(&mut self, site: Site, place: Place) -> Result<Site, Stop> {
        if self.depth >= WATCHED_DEPTH {
            ok!(self.check_stack(place));
        }
        ok!(self.spend(1, "lazy", place));
        self.depth += 1;
        Ok(match &mut self.tracer {
            None => site.fold(),
            Some(tracer) => tracer.open_scope(site, site.fold(), place, true),
        })
    }

    /// Stops the run if recursion has taken too much stack. Frames differ a hundredfold between
    /// generators and profiles, so no limit on depth would both allow deep values and be safe.
    #[inline(never)]
    fn check_stack(&mut self, place: Place) -> Result<(), Stop> {
        if self.depth == WATCHED_DEPTH {
            self.stack_start = stack::position();
        }
        let limit = self.limits.stack_bytes;
        if self.depth as usize * LEAST_FRAME_BYTES > limit
            || stack::is_spent(self.stack_start, limit)
        {
            return Err(
                self.stop(Halt::TooDeep { culprit: Culprit::Line(place), depth: self.depth })
            );
        }
        Ok(())
    }

    /// Runs `body` with no shrinking: its sites are recorded, but ignore edits.
    #[inline(always)]
    pub(crate) fn frozen<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let was_frozen = match &mut self.tracer {
            Some(tracer) => mem::replace(&mut tracer.frozen, true),
            None => false,
        };
        let result = body(self);
        if let Some(tracer) = &mut self.tracer {
            tracer.frozen = was_frozen;
        }
        result
    }

    /// Runs `body` on its sites' own draws, and leaves no record of it.
    pub(crate) fn untraced<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let script = Script::Edits(Edits::default(), Fresh::Drawn);
        let scratch = self.oracle().map(|oracle| Tracer::new(script, Some(oracle.clone())));
        let tracer = self.swap_tracer(scratch.map(Box::new));
        let result = body(self);
        self.swap_tracer(tracer);
        result
    }

    /// A key for randomness that will not be traced. It never shrinks, and a tape stores it whole.
    pub(crate) fn seed(&mut self, site: Site) -> Site {
        self.frozen(|cx| {
            let Some(tracer) = &mut cx.tracer else { return site.rekey() };
            let key = match tracer.source(site).0 {
                Source::Tape(tape) => Site::from_bits(tape.bits()),
                Source::Edit(Edit::Key(key)) => key,
                _ => site.rekey(),
            };
            let key =
                Site::from_bits(tracer.decide(Point::Seed, site, key.to_bits().into()) as u64);
            tracer.record(site, false, Kind::Seed(key));
            key
        })
    }
}

impl Tracer {
    #[cold]
    fn open_scope(
        &mut self,
        site: Site,
        drawn: Site,
        place: Place,
        is_recursive_call: bool,
    ) -> Site {
        if let Some(_guide) = &self.guide {
            self.scope_lines.push(place);
            if self.is_bare {
                return drawn;
            }
        }
        let key = match self.source(site) {
            (Source::Edit(Edit::Key(key)), _) => key,
            _ => drawn,
        };
        let node = self.record(site, false, Kind::Scope { key, place, is_recursive_call });
        self.open_scopes.push(node);
        if let Some(survey) = &mut self.survey {
            survey.open_scope();
        }
        key
    }

    #[cold]
    fn close_scope(&mut self) {
        if let Some(_guide) = &self.guide {
            self.scope_lines.pop();
        }
        // A panic may have left another tracer in place, and this runs while it unwinds.
        if let Some(node) = self.open_scopes.pop().filter(|&node| node < self.nodes.len()) {
            self.close(node);
            if let Some(_survey) = &self.survey {
                self.survey_close_scope(node);
            }
        }
    }
}
