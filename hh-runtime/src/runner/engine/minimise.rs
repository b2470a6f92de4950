//! The runner's side of shrinking: budgets, telling one bug from another, and keeping the best.

use std::time::{Duration, Instant};

use super::Engine;
use crate::output::progress::ProgressLine;
use crate::output::text::counted;
use crate::runner::case::{Detail, Failure, Interruption};
use crate::runner::report::{ShrinkBudget, ShrinkLog};
use crate::runner::store::{Case, Fingerprint, Token};
use crate::shrink::{CandidateTester, OutOfBudget, Shrinking, TestOutcome};
use crate::trace::{Replay, Replayed, Trace};

/// How often the best case so far is written to disk.
const SAVE_INTERVAL: Duration = Duration::from_secs(1);

/// What came of shrinking.
pub(super) struct Minimised {
    /// The smallest case and how it failed, if any was smaller than the first.
    pub(super) best: Option<(Case, Failure)>,
    pub(super) log: ShrinkLog,
}

struct Minimiser<'r, 'a> {
    engine: &'r mut Engine<'a>,
    first: &'r Failure,
    has_stable_text: bool,
    shrunk: Minimised,
    started: Instant,
    /// When to save the best case, which has changed since it was last saved.
    save_due: Option<Duration>,
    progress: ProgressLine,
}

impl Engine<'_> {
    /// Shrinks the case of `trace`, on which the property has just given `failure`.
    pub(super) fn minimise(
        &mut self,
        shrinking: Shrinking,
        trace: Trace,
        failure: &Failure,
        has_stable_text: bool,
    ) -> Minimised {
        let mut minimiser = Minimiser {
            progress: ProgressLine::new(),
            engine: self,
            first: failure,
            has_stable_text,
            shrunk: Minimised { best: None, log: ShrinkLog::default() },
            started: Instant::now(),
            save_due: None,
        };
        // The log says which budget ran out.
        let (Ok(()) | Err(OutOfBudget)) = shrinking.shrink(&mut minimiser, trace);
        minimiser.shrunk
    }
}

impl Minimiser<'_, '_> {
    fn check_time(&mut self) -> Result<Duration, OutOfBudget> {
        let (elapsed, most) = (self.started.elapsed(), self.engine.settings.max_shrink_time);
        if elapsed >= most {
            return Err(self.run_out(ShrinkBudget::Time(most)));
        }
        let ShrinkLog { steps, calls, .. } = self.shrunk.log;
        self.progress.show(elapsed, &|| {
            let (steps, calls) = (counted(steps, "step"), counted(calls, "call"));
            format!("{}: shrinking, {steps} in {calls}", self.engine.identity.short_name())
        });
        Ok(elapsed)
    }

    fn run_out(&mut self, budget: ShrinkBudget) -> OutOfBudget {
        self.shrunk.log.exhausted = Some(budget);
        OutOfBudget
    }

    /// It replaces the value held, so it must not come between `generate` and `test`.
    fn save_best(&mut self) {
        let Engine { guarded, store, identity, .. } = &mut *self.engine;
        if let Some((case, _)) = &self.shrunk.best
            && store.is_writing()
            && guarded.load(case).is_ok()
        {
            let values = guarded.show();
            let fingerprint = Fingerprint::of(&values).only_if(self.has_stable_text);
            store.save_unshrunk(&Token::new(identity.id(), fingerprint, case.clone()), &values);
        }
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
        Ok(run.ok())
    }

    fn describe(&mut self) -> String {
        self.engine.guarded.show().0.into_iter().map(|(_, text)| text + " ").collect()
    }

    fn test(&mut self, trace: &Trace) -> Result<TestOutcome, OutOfBudget> {
        let elapsed = self.check_time()?;
        if self.shrunk.log.calls >= self.engine.settings.max_shrink_calls {
            return Err(self.run_out(ShrinkBudget::Calls(self.shrunk.log.calls)));
        }
        self.shrunk.log.calls += 1;
        Ok(match self.engine.guarded.call(Detail::Brief, &|| Case::taped(trace)) {
            Ok(()) => TestOutcome::Passes,
            Err(Interruption::Halted(_)) => TestOutcome::Discarded,
            Err(Interruption::Failed(failure)) if failure.cause == self.first.cause => {
                self.shrunk.best = Some((Case::taped(trace), failure));
                self.shrunk.log.steps += 1;
                self.save_due.get_or_insert(elapsed + SAVE_INTERVAL);
                TestOutcome::Fails
            }
            Err(Interruption::Failed(other)) => {
                self.shrunk.log.list_other(other);
                TestOutcome::Passes
            }
        })
    }
}
