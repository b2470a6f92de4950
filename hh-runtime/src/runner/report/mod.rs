//! What came of a run: data first, rendered in a separate step.

mod backtrace;
mod conclude;
mod diff;
mod failure;
mod incidents;
mod layout;
mod render;
mod table;
mod values;
mod writer;

use std::fmt;
use std::time::Duration;

pub(super) use failure::in_one_line;
pub(super) use incidents::Incidents;

use super::case::{Failure, Interruption, Scores};
use super::discards::Discards;
use super::parameters::Parameters;
use super::test::ShouldPanic;
use crate::coverage::ClassCounts;
use crate::output::terminal::Palette;
use crate::trace::Place;

const MOST_OTHER_FAILURES: usize = 10;

/// What came of [`Config::run`](crate::Config::run). Its `Display` is what `check` prints.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let report = Config::new().persist(false).run(gens::int().with(0..100), |n: u8| n < 10);
/// assert!(!report.passed());
/// assert_eq!(report.counterexample(), Some(&10));
/// assert!(report.to_string().contains("value = 10"));
/// ```
#[must_use = "a failure goes unnoticed unless the report is looked at; `check` panics instead"]
pub struct Report<B> {
    pub(super) summary: Summary,
    pub(super) value: Option<Box<B>>,
}

impl<B> Report<B> {
    /// Whether the property held. A run that gave up, missed its coverage or met bad input did not
    /// pass, though it has no counterexample.
    pub fn passed(&self) -> bool {
        matches!(self.summary.conclusion, Conclusion::Passed)
    }

    /// The smallest value found on which the property fails.
    pub fn counterexample(&self) -> Option<&B> {
        self.found().and(self.value.as_deref())
    }

    /// How many cases were run, up to and including the first that failed. Discarded cases do not
    /// count, nor do examples and saved failures that passed.
    pub fn cases(&self) -> u64 {
        self.summary.cases
    }

    /// How many cases were thrown away by `assume` or by the generator.
    pub fn discards(&self) -> u64 {
        self.summary.discards.total()
    }

    /// How many times a smaller failing case was found.
    pub fn shrink_steps(&self) -> u64 {
        self.found().map_or(0, |found| found.log.steps)
    }

    /// How many times the property was called after it first failed.
    pub fn shrink_calls(&self) -> u64 {
        self.found().map_or(0, |found| found.log.calls)
    }

    /// The seed of the run, unless it ended before drawing a case.
    pub fn seed(&self) -> Option<u64> {
        self.summary.seed
    }

    fn found(&self) -> Option<&Counterexample> {
        match &self.summary.conclusion {
            Conclusion::Failed(found) => Some(found),
            _ => None,
        }
    }
}

impl<B> fmt::Display for Report<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.summary.render(Palette::Plain))
    }
}

impl<B> fmt::Debug for Report<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A report without the counterexample's type.
pub(crate) struct Summary {
    pub(crate) test: Option<String>,
    /// The line that started the run, and which of its test's checks it is, from 1.
    pub(crate) caller: Option<(Place, u32)>,
    pub(crate) conclusion: Conclusion,
    pub(crate) other_kind: Option<OtherKind>,
    pub(crate) incidents: Incidents,
    pub(crate) seed: Option<u64>,
    /// Whether the counterexample runs threads side by side, and so may pass another time.
    pub(crate) is_racy: bool,
    pub(crate) cases: u64,
    pub(crate) discards: Discards,
    pub(crate) coverage: ClassCounts,
    /// The best that the property gave to `target`.
    pub(crate) scores: Scores,
    /// How many of the cases were mutations of those that scored best.
    pub(crate) mutants: u64,
    /// The file that holds the counterexample.
    pub(crate) saved: Option<String>,
    /// What to paste into a shell to see the same again.
    pub(crate) command: Option<String>,
    /// Why that command may not run the test.
    pub(crate) command_caveat: Option<&'static str>,
    /// The whole text, if another process made the run.
    pub(crate) rendered: Option<String>,
    /// Whether the test harness prints a panic's payload, so that the report need not be printed too.
    pub(crate) is_payload_printed: bool,
    /// Whether to leave long texts uncut.
    pub(crate) full: bool,
    pub(crate) should_panic: ShouldPanic,
}

/// How a run ended.
pub(crate) enum Conclusion {
    Passed,
    Failed(Box<Counterexample>),
    GaveUp,
    /// These classes are rarer than `cover` asks.
    TooRare(Vec<String>),
    GeneratorPanicked(Box<Failure>),
    /// A setting, a token or a generator's input was bad.
    Error(String),
}

/// A case on which the property fails, and how it was reached.
pub(crate) struct Counterexample {
    pub(crate) source: CaseSource,
    pub(crate) values: Parameters,
    pub(crate) failure: Box<Failure>,
    pub(crate) is_flaky: bool,
    pub(crate) log: ShrinkLog,
}

/// The error that was found first, when the smallest case's is of another kind.
pub(crate) struct OtherKind {
    pub(crate) found: Box<Counterexample>,
    pub(crate) saved: Option<String>,
    pub(crate) command: Option<String>,
}

/// How the first failing case came to light.
#[derive(Clone, Copy)]
pub(crate) enum CaseSource {
    Drawn,
    Example(usize),
    Saved,
    Replayed,
    Hung,
    /// Its panic is about to abort the process.
    Aborting,
}

/// What shrinking did, and what it met on the way.
#[derive(Default)]
pub(crate) struct ShrinkLog {
    pub(crate) steps: u64,
    pub(crate) calls: u64,
    pub(crate) exhausted: Option<ShrinkBudget>,
    /// One failure for each other cause that was met.
    pub(crate) others: Vec<Failure>,
    /// The first panic of the generator on a shrink, which was then skipped.
    pub(crate) skipped: Option<Box<Failure>>,
}

/// A limit on shrinking.
#[derive(Clone, Copy)]
pub(crate) enum ShrinkBudget {
    Calls(u64),
    Time(Duration),
}

impl Summary {
    pub(crate) fn new(test: Option<String>, conclusion: Conclusion) -> Self {
        Self {
            test,
            caller: None,
            conclusion,
            other_kind: None,
            incidents: Incidents::default(),
            seed: None,
            is_racy: false,
            cases: 0,
            discards: Discards::default(),
            coverage: ClassCounts::default(),
            scores: Scores::default(),
            mutants: 0,
            saved: None,
            command: None,
            command_caveat: None,
            rendered: None,
            is_payload_printed: false,
            full: false,
            should_panic: ShouldPanic::No,
        }
    }
}

impl Counterexample {
    pub(crate) fn new(source: CaseSource, values: Parameters, failure: Box<Failure>) -> Box<Self> {
        Box::new(Self { source, values, failure, is_flaky: false, log: ShrinkLog::default() })
    }

    /// Takes in what came of trying the same value again.
    ///
    /// Another cause does not replace the first, as it may only be what that one left behind,
    /// such as a poisoned lock, on which every value fails.
    pub(crate) fn tried_again(&mut self, outcome: Result<(), Interruption>) {
        self.log.calls += 1;
        self.is_flaky = true;
        match outcome {
            Err(Interruption::Failed(again)) if again.cause == self.failure.cause => {
                (self.failure, self.is_flaky) = (again, false);
            }
            Err(Interruption::Failed(other)) => self.log.list_other(*other),
            Ok(()) | Err(Interruption::Halted(_)) => {}
        }
    }
}

impl ShrinkLog {
    pub(crate) fn list_other(&mut self, failure: Failure) {
        let is_new = self.others.iter().all(|met| met.cause != failure.cause);
        if is_new && self.others.len() < MOST_OTHER_FAILURES {
            self.others.push(failure);
        }
    }
}
