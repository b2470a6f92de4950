//! The isolated runs that this process has made.
//!
//! A child goes through its test from the start, and so meets the earlier runs on its way. It must
//! not make them again, but the test may look at their reports. So the parent hands those over.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::ThreadId;

use super::wire::{Wire, wire_struct};
use crate::output::terminal::Palette;
use crate::runner::case::{Cause, Failure};
use crate::runner::discards::Discarder;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample, Summary};
use crate::runner::store::Case;
use crate::trace::SourceLine;

static RUNS: Mutex<Vec<RunRecord>> = Mutex::new(Vec::new());

/// An isolated run, which has its report once it has ended.
struct RunRecord {
    thread: ThreadId,
    caller: SourceLine,
    report: Option<EarlierRun>,
}

/// All that a test can learn from a `Report`.
#[derive(Clone)]
pub(crate) struct EarlierRun {
    pub(super) caller: SourceLine,
    text: String,
    passed: bool,
    seed: Option<u64>,
    cases: u64,
    discards: u64,
    /// The steps and the calls of shrinking, if there was a counterexample.
    shrinking: Option<(u64, u64)>,
    /// The case whose value the report holds.
    pub(crate) counterexample: Option<Case>,
}

wire_struct!(EarlierRun { caller, text, passed, seed, cases, discards, shrinking, counterexample });

fn runs() -> MutexGuard<'static, Vec<RunRecord>> {
    RUNS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Notes that a run begins. It is an error if a child could take another run for this one.
pub(crate) fn begin_run(identity: &Identity) -> Result<(), String> {
    let (thread, caller) = (identity.thread_id(), identity.caller().into());
    let is_singled_out = identity.test_to_rerun().is_some();
    let mut runs = runs();
    if !is_singled_out && runs.iter().any(|run| run.caller == caller && run.thread != thread) {
        return Err(format!(
            "`isolate` cannot tell a child which run to serve, as several threads call `check` at \
             {caller} and this one is not a test's. Call it on the test's own thread, or from a \
             line of its own"
        ));
    }
    runs.push(RunRecord { thread, caller, report: None });
    Ok(())
}

/// Keeps the report of this thread's latest run.
pub(crate) fn end_run(identity: &Identity, summary: &Summary, counterexample: Option<Case>) {
    let report = EarlierRun {
        caller: identity.caller().into(),
        text: summary.render(Palette::Plain),
        passed: matches!(summary.conclusion, Conclusion::Passed),
        seed: summary.seed,
        cases: summary.cases,
        discards: summary.discards.total(),
        shrinking: match &summary.conclusion {
            Conclusion::Failed(found) => Some((found.log.steps, found.log.calls)),
            _ => None,
        },
        counterexample,
    };
    if let Some(run) = runs().iter_mut().rfind(|run| run.thread == identity.thread_id()) {
        run.report = Some(report);
    }
}

/// The reports of the runs that came before `identity` on its thread.
pub(super) fn runs_before(identity: &Identity) -> Vec<EarlierRun> {
    let mut reports = Vec::new();
    for run in &*runs() {
        if let Some(report) = run.report.as_ref().filter(|_| run.thread == identity.thread_id()) {
            reports.push(report.clone());
        }
    }
    reports
}

impl EarlierRun {
    /// A summary that a `Report` cannot tell from the original.
    pub(crate) fn into_summary(self) -> Summary {
        let conclusion = match self.shrinking {
            _ if self.passed => Conclusion::Passed,
            None => Conclusion::Error(String::new()),
            Some(counts) => {
                let failure = Failure::new(Cause::False, String::new());
                let mut found =
                    Counterexample::new(CaseSource::Drawn, Parameters::default(), failure);
                (found.log.steps, found.log.calls) = counts;
                Conclusion::Failed(found)
            }
        };
        let mut summary = Summary::new(None, conclusion);
        (summary.seed, summary.cases, summary.rendered) = (self.seed, self.cases, Some(self.text));
        summary.discards.add(Discarder { by: "", place: self.caller, count: self.discards });
        summary
    }
}
