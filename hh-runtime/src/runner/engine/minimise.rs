//! The runner's side of shrinking: budgets, telling one bug from another, and keeping the best.

use std::time::Duration;

use super::Engine;
use super::error_kind::ErrorKind;
use crate::clock::Instant;
use crate::output::progress::ProgressLine;
use crate::output::text::counted;
use crate::runner::case::{Detail, Failure, Interruption};
use crate::runner::report::{Counterexample, ShrinkBudget};
use crate::runner::store::{Case, Fingerprint, Token};
use crate::shrink::{CandidateTester, OutOfBudget, Shrinking, TestOutcome};
use crate::trace::{Replay, Replayed, Trace};

/// How often the best case so far is written to disk.
const SAVE_INTERVAL: Duration = Duration::from_secs(1);

/// A case that shrinking has reached, and how the property failed on it.
pub(super) type SmallerCase = (Case, Box<Failure>);

/// What came of shrinking. A case is given only if it is smaller than the first.
pub(super) struct Minimised {
    pub(super) smallest: Option<SmallerCase>,
    /// Whether the smallest case's error is of another kind than the first's.
    pub(super) has_changed_kind: bool,
    /// If so, the smallest case whose error is of the first kind.
    pub(super) of_first_kind: Option<SmallerCase>,
}

/// Tests the shrinker's candidates.
struct Minimiser<'r, 'a> {
    engine: &'r mut Engine<'a>,
    /// The first failure, whose log is kept up to date.
    found: &'r mut Counterexample,
    first_kind: Option<ErrorKind>,
    /// Whether a candidate must fail with an error of the first kind.
    keeps_kind: bool,
    has_stable_text: bool,
    best: Option<SmallerCase>,
    /// The count of calls at which the budget began.
    calls_before: u64,
    started: Instant,
    /// When to save the best case, which has changed since it was last saved.
    save_due: Option<Duration>,
    progress: ProgressLine,
}

impl Engine<'_> {
    /// Shrinks `first`, whose trace is given, and on which the property has just failed as `found` says.
    ///
    /// Kinds of error are told apart by guesswork, so they have no say in the smallest case. If that
    /// turns out to be of another kind, `first` is shrunk again with what is left of the budgets.
    pub(super) fn minimise(
        &mut self,
        shrinking: Shrinking,
        first: &Token,
        trace: Trace,
        found: &mut Counterexample,
    ) -> Minimised {
        let mut minimiser = Minimiser {
            engine: self,
            first_kind: ErrorKind::of(&found.failure, &found.values),
            keeps_kind: false,
            has_stable_text: first.fingerprint != Fingerprint::NONE,
            best: None,
            calls_before: found.log.calls,
            found,
            started: Instant::now(),
            save_due: None,
            progress: ProgressLine::new(),
        };
        // The log says which budget ran out.
        let (Ok(()) | Err(OutOfBudget)) = shrinking.shrink(&mut minimiser, trace);
        let smallest = minimiser.best.take();
        let has_changed_kind = smallest.as_ref().is_some_and(|it| !minimiser.is_of_first_kind(it));
        if has_changed_kind {
            let (Ok(()) | Err(OutOfBudget)) = minimiser.shrink_within_kind(shrinking, &first.case);
        }
        Minimised { smallest, has_changed_kind, of_first_kind: minimiser.best }
    }
}

impl Minimiser<'_, '_> {
    fn shrink_within_kind(
        &mut self,
        shrinking: Shrinking,
        first: &Case,
    ) -> Result<(), OutOfBudget> {
        self.keeps_kind = true;
        let Some(trace) = self.engine.guarded.load(first).ok().and_then(|it| it.trace) else {
            return Ok(());
        };
        // A trace learns from a call how far into its lists the property went.
        if self.test(&trace)? == TestOutcome::Fails {
            self.best = None;
            shrinking.shrink(self, trace)?;
        }
        Ok(())
    }

    /// Whether a case fails with an error of the first's kind. It replaces the value held.
    fn is_of_first_kind(&mut self, (case, failure): &SmallerCase) -> bool {
        let (Some(first_kind), guarded) = (&self.first_kind, &mut self.engine.guarded) else {
            return true;
        };
        let values = guarded.load(case).map(|_| guarded.show()).unwrap_or_default();
        ErrorKind::of(failure, &values).is_some_and(|kind| kind.is_like(first_kind))
    }

    fn check_time(&mut self) -> Result<Duration, OutOfBudget> {
        let (elapsed, most) = (self.started.elapsed(), self.engine.settings.max_shrink_time);
        if elapsed >= most {
            return Err(self.run_out(ShrinkBudget::Time(most)));
        }
        self.progress.show(elapsed, &|| {
            let log = &self.found.log;
            let (steps, calls) = (counted(log.steps, "step"), counted(log.calls, "call"));
            format!("{}: shrinking, {steps} in {calls}", self.engine.identity.short_name())
        });
        Ok(elapsed)
    }

    fn run_out(&mut self, budget: ShrinkBudget) -> OutOfBudget {
        self.found.log.exhausted = Some(budget);
        OutOfBudget
    }

    /// Saves the best case in place of the last one saved, unless that would lose the first error.
    /// It replaces the value held, so it must not come between `generate` and `test`.
    fn save_best(&mut self) {
        let Some(best) = self.best.take() else { return };
        if self.engine.store.is_writing()
            && self.is_of_first_kind(&best)
            && self.engine.guarded.load(&best.0).is_ok()
        {
            let Engine { guarded, store, identity, .. } = &mut *self.engine;
            let values = guarded.show();
            let fingerprint = Fingerprint::of(&values).only_if(self.has_stable_text);
            store.save_unshrunk(&Token::new(identity.id(), fingerprint, best.0.clone()), &values);
        }
        self.best = Some(best);
    }

    /// Takes a failing candidate for the best so far, unless it shows another bug.
    fn accepts(&mut self, trace: &Trace, failure: Box<Failure>) -> bool {
        if failure.cause != self.found.failure.cause {
            self.found.log.list_other(*failure);
            return false;
        }
        if !self.keeps_kind {
            // A large tape is dropped before the next is made.
            self.best = None;
            self.found.log.steps += 1;
        }
        let candidate = (Case::taped(trace), failure);
        let is_accepted = !self.keeps_kind || self.is_of_first_kind(&candidate);
        if is_accepted {
            self.best = Some(candidate);
        }
        is_accepted
    }
}

impl CandidateTester for Minimiser<'_, '_> {
    fn generate(&mut self, replay: Replay) -> Result<Option<Replayed<()>>, OutOfBudget> {
        let elapsed = self.check_time()?;
        if self.save_due.take_if(|due| *due <= elapsed).is_some() {
            self.save_best();
        }
        let deadline = self.started.checked_add(self.engine.settings.max_shrink_time);
        let run = self.engine.guarded.generate(replay, deadline);
        // A run that met the deadline may have been cut short.
        self.check_time()?;
        match run {
            Ok(run) => return Ok(Some(run)),
            Err(Interruption::Failed(panic)) => _ = self.found.log.skipped.get_or_insert(panic),
            Err(Interruption::Halted(_)) => {}
        }
        Ok(None)
    }

    fn describe(&mut self) -> String {
        let mut all = String::new();
        for (_, text) in &self.engine.guarded.show().0 {
            all = all + text + " ";
        }
        all
    }

    fn test(&mut self, trace: &Trace) -> Result<TestOutcome, OutOfBudget> {
        let (elapsed, calls) = (self.check_time()?, self.found.log.calls - self.calls_before);
        if calls >= self.engine.settings.max_shrink_calls {
            return Err(self.run_out(ShrinkBudget::Calls(calls)));
        }
        self.found.log.calls += 1;
        Ok(match self.engine.call_with_retries(Detail::Brief, &|| Case::taped(trace)) {
            Ok(()) => TestOutcome::Passes,
            Err(Interruption::Halted(_)) => TestOutcome::Discarded,
            Err(Interruption::Failed(failure)) => {
                if !self.accepts(trace, failure) {
                    return Ok(TestOutcome::Passes);
                }
                self.save_due.get_or_insert(elapsed + SAVE_INTERVAL);
                TestOutcome::Fails
            }
        })
    }
}
