//! Running fresh cases, on one thread or several.
//!
//! Workers claim batches in order. All the bookkeeping, the clock included, is between batches.

use std::cell::Cell;
use std::panic;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::thread;
use std::time::Duration;

use super::climb::Climb;
use super::guarded::GuardedProperty;
use crate::clock::Instant;
use crate::coverage::{self, ClassCounts, CoverDecision};
use crate::output::progress::ProgressLine;
use crate::output::terminal::warn;
use crate::output::text::counted;
use crate::range::MAX_SIZE;
use crate::runner::case::{Interruption, Scores};
use crate::runner::config::Settings;
use crate::runner::discards::{self, Discarder, Discards};
use crate::runner::identity::Identity;
use crate::runner::property::PropertyMaker;
use crate::runner::schedule::{Batch, Schedule};
use crate::runner::store::Case;
use crate::theme::Theme;
use crate::trace::Halt;

/// How long a batch should take: enough to hide the bookkeeping, and little enough to balance
/// threads and to keep a time budget.
const BATCH_TIME: Duration = Duration::from_micros(500);
/// A batch in a child process also has to hide the wait for that process to wake.
const ISOLATED_BATCH_TIME: Duration = Duration::from_millis(20);
/// The stack that a worker thread has for the property, beyond what the generator may take.
const SPARE_STACK_BYTES: usize = 8 << 20;

/// The state that the workers of a run share. An index counts the cases of this shard.
pub(super) struct Exploration<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    schedule: Schedule,
    started: Instant,
    /// The index at which this round ends, and the time, if that comes first.
    end: u64,
    time: Option<Duration>,
    next: AtomicU64,
    /// The least index at which a worker has stopped. The cases before it must still be run.
    first_stop: AtomicU64,
    passed: AtomicU64,
    discarded: AtomicU64,
    /// Whether any case has differed from the plain one that it would have been.
    has_heeded: AtomicBool,
    /// How many mutants have taken the place of a themed case.
    themed_mutants: AtomicU64,
}

/// What came of all the fresh cases.
#[derive(Default)]
pub(super) struct Findings {
    /// How many cases were run, up to and including one that stopped the run.
    pub(super) cases: u64,
    pub(super) discards: Discards,
    pub(super) coverage: ClassCounts,
    pub(super) scores: Scores,
    /// How many of the cases were mutants, which coverage does not count.
    pub(super) mutants: u64,
    pub(super) stop: Option<StopReason>,
}

/// Why fresh cases stopped without passing.
pub(super) enum StopReason {
    Case(Case, Interruption),
    TooManyDiscards,
    TooRare(Vec<String>),
}

/// What one worker found. Its reason to stop comes with the index of the case.
struct WorkerFindings {
    discards: Discards,
    coverage: ClassCounts,
    scores: Scores,
    mutants: u64,
    stop: Option<(u64, StopReason)>,
}

impl<'a> Exploration<'a> {
    pub(super) fn new(settings: &'a Settings, identity: &'a Identity, seed: u64) -> Self {
        let schedule = Schedule::new(seed, settings);
        Self {
            settings,
            identity,
            schedule,
            started: Instant::now(),
            end: schedule.share_of(settings.planned_cases()),
            time: settings.time,
            next: AtomicU64::new(0),
            first_stop: AtomicU64::new(u64::MAX),
            passed: AtomicU64::new(0),
            discarded: AtomicU64::new(0),
            has_heeded: AtomicBool::new(false),
            themed_mutants: AtomicU64::new(0),
        }
    }

    /// Runs the planned cases, and then as many again for as long as coverage is undecided.
    pub(super) fn run(
        mut self,
        guarded: &mut GuardedProperty,
        maker: Option<PropertyMaker<'_>>,
    ) -> Findings {
        let mut findings = Findings::default();
        loop {
            let parts = match maker {
                Some(maker) if self.settings.threads > 1 => self.work_on_threads(guarded, maker),
                _ => vec![self.work(guarded)],
            };
            self.gather(parts, &mut findings);
            if findings.stop.is_some() {
                return findings;
            }
            if !findings.coverage.is_empty() && self.has_heeded.swap(false, Relaxed) {
                findings.coverage.themed_cases =
                    self.schedule.themed_among(findings.cases) - self.themed_mutants.load(Relaxed);
            }
            // Only plain cases can decide.
            self.schedule.stop_theming();
            match findings.coverage.decide(findings.cases - findings.mutants) {
                CoverDecision::Covered => return findings,
                CoverDecision::TooRare(classes) => {
                    return Findings { stop: Some(StopReason::TooRare(classes)), ..findings };
                }
                CoverDecision::Undecided => (self.end, self.time) = (2 * findings.cases, None),
            }
        }
    }

    fn gather(&self, parts: Vec<WorkerFindings>, findings: &mut Findings) {
        findings.cases = self.passed.load(Relaxed);
        for part in parts {
            findings.discards.merge(part.discards);
            findings.coverage.merge(part.coverage);
            findings.scores.merge(&part.scores);
            findings.mutants += part.mutants;
            if let Some((index, stop)) = part.stop
                && index == self.first_stop.load(Relaxed)
            {
                if let StopReason::Case(..) = stop {
                    findings.cases = index + 1;
                }
                findings.stop = Some(stop);
            }
        }
    }

    fn work_on_threads(
        &self,
        guarded: &mut GuardedProperty,
        maker: PropertyMaker<'_>,
    ) -> Vec<WorkerFindings> {
        let observer = guarded.observer;
        let work = || {
            let mut part = None;
            maker(&mut |property| {
                let mut guarded = GuardedProperty::new(property, self.settings, self.identity);
                guarded.observer = observer;
                part = Some((self.work(&mut guarded), guarded.incidents));
            });
            part
        };
        let stack_bytes = self.settings.limits.stack_bytes.saturating_add(SPARE_STACK_BYTES);
        thread::scope(|scope| {
            let mut workers = Vec::new();
            for _ in 1..self.settings.threads {
                match thread::Builder::new().stack_size(stack_bytes).spawn_scoped(scope, work) {
                    Ok(worker) => workers.push(worker),
                    Err(error) => {
                        warn(&format!("running on fewer threads, as one did not start: {error}"));
                        break;
                    }
                }
            }
            let mut parts = vec![self.work(guarded)];
            for worker in workers {
                let joined = worker.join().unwrap_or_else(|bug| panic::resume_unwind(bug));
                if let Some((part, incidents)) = joined {
                    parts.push(part);
                    guarded.incidents.merge(incidents);
                }
            }
            parts
        })
    }

    fn work(&self, guarded: &mut GuardedProperty) -> WorkerFindings {
        let mut discards = Discards::default();
        let (mut climb, mut stop) = (Climb::new(self.settings.max_size), None);
        guarded.last_heeded = Theme::PLAIN;
        let coverage = coverage::record(&mut |running| {
            stop = self.run_batches(guarded, running, &mut discards, &mut climb).err();
            if let Some((index, _)) = stop {
                self.first_stop.fetch_min(index, Relaxed);
            }
        });
        self.has_heeded.fetch_or(!guarded.last_heeded.is_plain(), Relaxed);
        WorkerFindings { discards, coverage, scores: climb.best, mutants: climb.mutants, stop }
    }

    fn run_batches(
        &self,
        guarded: &mut GuardedProperty,
        running: &Cell<u64>,
        discards: &mut Discards,
        climb: &mut Climb,
    ) -> Result<(), (u64, StopReason)> {
        let mut progress = ProgressLine::new();
        let (mut wanted, mut before) = (1, self.started.elapsed());
        while let Some((index, len)) = self.claim(wanted) {
            let mut batch = self.schedule.batch(index, len);
            if let Err(stop) = self.finish(&mut batch, guarded, running, discards, climb) {
                return Err((index + (len - batch.cases_left()), stop));
            }
            let now = self.started.elapsed();
            if self.time.is_some_and(|time| now >= time) {
                break;
            }
            progress.show(now, &|| {
                let passed = counted(self.passed.load(Relaxed), "case");
                format!("{}: {passed} passed", self.identity.short_name())
            });
            let batch_time = if self.settings.isolate { ISOLATED_BATCH_TIME } else { BATCH_TIME };
            wanted = if now - before < batch_time { 2 * len } else { len.div_ceil(2) };
            before = now;
        }
        Ok(())
    }

    /// Takes up to `wanted` cases, and gives the index of the first and their number.
    fn claim(&self, wanted: u64) -> Option<(u64, u64)> {
        let end = self.end.min(self.first_stop.load(Relaxed));
        let len_from = |index: u64| wanted.min(end - index).min(self.schedule.longest_batch(index));
        let take = |index: u64| (index < end).then(|| index + len_from(index));
        let index = self.next.fetch_update(Relaxed, Relaxed, take).ok()?;
        Some((index, len_from(index)))
    }

    /// Runs a batch to its end, drawing each discarded case again.
    fn finish(
        &self,
        batch: &mut Batch,
        guarded: &mut GuardedProperty,
        running: &Cell<u64>,
        discards: &mut Discards,
        climb: &mut Climb,
    ) -> Result<(), StopReason> {
        while !batch.is_finished() {
            running.set(batch.number());
            coverage::expect_themes(batch.themes());
            if climb.take_turn(guarded).map_err(|(case, why)| StopReason::Case(case, why))? {
                self.passed.fetch_add(1, Relaxed);
                self.themed_mutants.fetch_add((!batch.theme().is_plain()).into(), Relaxed);
                batch.advance();
                continue;
            }
            if self.run_until_discard(batch, guarded, running, discards, climb)? {
                continue;
            }
            // A replacement is counted as the case that it replaces would have been.
            coverage::expect_themes(batch.themes().like_case(batch.number()));
            let mut replacement = batch.retry();
            while !self.run_until_discard(&mut replacement, guarded, running, discards, climb)? {
                replacement = replacement.retry();
            }
            batch.advance();
        }
        Ok(())
    }

    /// Runs cases of `batch`, and gives `false` if it stands at one that has to be drawn again.
    fn run_until_discard(
        &self,
        batch: &mut Batch,
        guarded: &mut GuardedProperty,
        running: &Cell<u64>,
        discards: &mut Discards,
        climb: &mut Climb,
    ) -> Result<bool, StopReason> {
        let left = batch.cases_left();
        if batch.size() > MAX_SIZE {
            guarded.last_heeded = batch.theme();
        }
        let result = climb.run_drawn(guarded, batch, running);
        self.passed.fetch_add(left - batch.cases_left(), Relaxed);
        let Err(interruption) = result else { return Ok(true) };
        // A run that passes on plain cases must not fail for what only a theme has caused: many
        // discards, or a value that outgrows the limits.
        let is_themed = !batch.theme().is_plain() && batch.theme() == guarded.last_heeded;
        match interruption {
            Interruption::Halted(Halt::Discard { by, place }) => {
                coverage::forget_case();
                discards.add(Discarder { by, place, count: 1 });
                let ratio = self.settings.max_discard_ratio;
                let allowed = discards::allowance(self.passed.load(Relaxed), ratio);
                if !is_themed && self.discarded.fetch_add(1, Relaxed) >= allowed {
                    return Err(StopReason::TooManyDiscards);
                }
                Ok(false)
            }
            Interruption::Halted(Halt::TooLarge { .. } | Halt::TooDeep { .. }) if is_themed => {
                Ok(false)
            }
            interruption => {
                let theme = if is_themed { batch.theme() } else { Theme::PLAIN };
                let case = Case::Drawn { size: batch.size(), key: batch.key(), theme };
                Err(StopReason::Case(case, interruption))
            }
        }
    }
}
