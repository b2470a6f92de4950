//! Telling an observer the text, the choices and the times of a case.

use std::mem;
use std::time::Duration;

use super::GuardedProperty;
use crate::clock::Instant;
use crate::runner::case::{Detail, Interruption, catch};
use crate::runner::hash::absorb;
use crate::runner::observe::{CaseOrigin, ObservedCase};
use crate::runner::store::Case;
use crate::trace::{Context, Survey, Trace};

/// A call that an observer is to be told of, and when it began.
pub(crate) type ObservedCall = Option<(ObservedCase, Instant)>;

impl GuardedProperty<'_> {
    /// Draws a fresh case, and calls the property on it.
    pub(super) fn run_observed(&mut self, case: &Case) -> Result<(), Interruption> {
        self.observed = ObservedCase::default();
        let mut result = self.load_watched(case);
        let mut origin = CaseOrigin::Plain;
        if let Case::Drawn { size, key, theme } = *case {
            if !theme.is_plain() && theme == self.last_heeded {
                origin = CaseOrigin::Themed;
            }
            // A recorded run takes several times as long, and more stack. So the value is made again
            // as an unobserved run would make it, and that decides.
            if self.remote.is_none() && self.postponed.is_none() {
                self.drop_value();
                let mut cx = Context::new(0, self.limits.for_case(size));
                cx.restart(size, theme);
                self.holds_value = true;
                let _drawing = self.watch_over("Its generator");
                result = catch(Detail::Brief, &mut || {
                    let started = Instant::now();
                    let drawn = self.property.generate(&mut cx, key);
                    self.observed.in_generator = started.elapsed();
                    drawn.map_err(|stop| Interruption::Halted(cx.reason(stop)))
                });
            }
        }
        if result.is_err() {
            if let Some(observer) = self.observer {
                self.observed.origin = origin;
                observer.see(&self.observed, &result);
            }
            return result;
        }
        let call = self.begin_observed_call(origin);
        let result = self.call(Detail::Brief, &|| case.clone());
        self.end_observed_call(call, &result);
        result
    }

    /// Keeps what an observer needs of the run that has made the value held.
    pub(super) fn keep_for_observer(
        &mut self,
        trace: &Trace,
        survey: Option<Survey>,
        time: Duration,
    ) {
        let mut choices = 0;
        for &word in &trace.tape().words() {
            choices = absorb(absorb(choices, word as u64).rotate_left(32), (word >> 64) as u64);
        }
        self.observed = ObservedCase {
            size: Some(trace.size),
            choices,
            survey,
            in_generator: time,
            ..ObservedCase::default()
        };
    }

    /// Describes the value held, if there is an observer, as the property is about to take it.
    pub(crate) fn begin_observed_call(&mut self, origin: CaseOrigin) -> ObservedCall {
        self.observer?;
        let mut case = mem::take(&mut self.observed);
        (case.origin, case.values) = (origin, self.show());
        Some((case, Instant::now()))
    }

    pub(crate) fn end_observed_call(&self, call: ObservedCall, result: &Result<(), Interruption>) {
        if let (Some(observer), Some((mut case, started))) = (self.observer, call) {
            case.in_property = started.elapsed();
            observer.see(&case, result);
        }
    }
}
