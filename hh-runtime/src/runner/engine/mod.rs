//! The course of a run: a replay if one is asked for; else examples, saved failures and fresh cases.

mod discards;
mod explore;
mod investigate;
mod minimise;
mod probe;
mod progress;
mod recall;
mod schedule;
mod watch;

use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;
use std::thread;

pub(super) use discards::Discards;
use explore::{Exploration, Obstacle};
use probe::Probe;
pub(super) use schedule::Batch;

use super::case::Interruption;
use super::config::Settings;
use super::entry::Test;
use super::harness::{Harness, HarnessMaker};
use super::identity::Identity;
use super::report::{Summary, Verdict};
use super::store::{Case, Store};
use crate::trace::Place;

/// Runs a property. If the verdict is a counterexample, `harness` is left holding its value.
pub(super) fn run(
    settings: &Settings,
    test: Option<&Test>,
    caller: Place,
    harness: &mut dyn Harness,
    maker: Option<HarnessMaker<'_>>,
) -> Summary {
    let identity = Identity::of_next_run(test, caller);
    let mut summary = match settings.resolve(identity.is_addressable()) {
        Ok(settings) => run_resolved(&settings, &identity, harness, maker),
        Err(problem) => Summary::new(identity.name(), Verdict::Error(problem)),
    };
    // To other code that calls a test's function, its `should_panic` means nothing.
    if !matches!(summary.verdict, Verdict::Passed)
        && thread::current().name() == summary.test.as_deref()
    {
        summary.should_panic = identity.should_panic();
    }
    summary
}

fn run_resolved(
    settings: &Settings,
    identity: &Identity,
    harness: &mut dyn Harness,
    maker: Option<HarnessMaker<'_>>,
) -> Summary {
    let mut run = Run {
        settings,
        identity,
        probe: Probe::new(harness, settings, identity),
        store: Store::open(identity, settings),
        summary: Summary::new(identity.name(), Verdict::Passed),
    };
    run.summary.full = settings.full;
    if let ControlFlow::Break(verdict) = run.stages(maker) {
        run.summary.verdict = verdict;
    }
    run.summary
}

/// A run under way.
struct Run<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    probe: Probe<'a>,
    store: Store<'a>,
    summary: Summary,
}

impl Run<'_> {
    fn stages(&mut self, maker: Option<HarnessMaker<'_>>) -> ControlFlow<Verdict> {
        self.replay_if_asked()?;
        // No case is to be repeated across shards.
        if self.settings.shard.first == 0 {
            self.try_examples()?;
            self.try_saved_failures()?;
        }
        self.try_fresh_cases(maker)
    }

    fn try_fresh_cases(&mut self, maker: Option<HarnessMaker<'_>>) -> ControlFlow<Verdict> {
        let seed = self.settings.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
        let findings =
            Exploration::new(self.settings, self.identity, seed).run(&mut self.probe, maker);
        self.summary.seed = Some(seed);
        self.summary.cases = findings.cases;
        self.summary.discards = findings.discards;
        self.summary.coverage = findings.coverage;
        let verdict = match findings.obstacle {
            None => return ControlFlow::Continue(()),
            Some(Obstacle::Case(case, interruption)) => {
                return ControlFlow::Break(self.explain(case, interruption));
            }
            Some(Obstacle::TooManyDiscards) => Verdict::GaveUp,
            Some(Obstacle::TooRare(classes)) => Verdict::TooRare(classes),
        };
        self.summary.command = self.identity.seed_command(seed);
        ControlFlow::Break(verdict)
    }

    fn explain(&mut self, case: Case, interruption: Interruption) -> Verdict {
        match interruption {
            Interruption::Failed(failure) => self.investigate(case, failure),
            halted @ Interruption::Halted(_) => self.blame_generator(case, halted),
        }
    }
}
