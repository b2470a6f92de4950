//! The course of a run: a replay if one is asked for; else examples, saved failures and fresh cases.

mod explore;
mod guarded;
mod investigate;
mod minimise;
mod recall;
mod watch;

use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;
use std::thread;

use explore::{Exploration, StopReason};
use guarded::GuardedProperty;

use super::case::Interruption;
use super::config::Settings;
use super::identity::Identity;
use super::property::{DynProperty, PropertyMaker};
use super::report::{Conclusion, Summary};
use super::store::{Case, Store};
use super::test::Test;
use crate::trace::Place;

/// Runs a property. If the conclusion is a counterexample, `property` is left holding its value.
pub(super) fn run(
    settings: &Settings,
    test: Option<&Test>,
    caller: Place,
    property: &mut dyn DynProperty,
    maker: Option<PropertyMaker<'_>>,
) -> Summary {
    let identity = Identity::of_next_run(test, caller);
    let mut summary = match settings.resolve(identity.is_addressable()) {
        Ok(settings) => run_resolved(&settings, &identity, property, maker),
        Err(problem) => Summary::new(identity.name(), Conclusion::Error(problem)),
    };
    // To other code that calls a test's function, its `should_panic` means nothing.
    if !matches!(summary.conclusion, Conclusion::Passed)
        && thread::current().name() == summary.test.as_deref()
    {
        summary.should_panic = identity.should_panic();
    }
    summary
}

fn run_resolved(
    settings: &Settings,
    identity: &Identity,
    property: &mut dyn DynProperty,
    maker: Option<PropertyMaker<'_>>,
) -> Summary {
    let mut engine = Engine {
        settings,
        identity,
        guarded: GuardedProperty::new(property, settings, identity),
        store: Store::open(identity, settings),
        summary: Summary::new(identity.name(), Conclusion::Passed),
    };
    engine.summary.full = settings.full;
    if let ControlFlow::Break(conclusion) = engine.stages(maker) {
        engine.summary.conclusion = conclusion;
    }
    engine.summary
}

/// The state of one run of a property, from its first case to its report.
struct Engine<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    guarded: GuardedProperty<'a>,
    store: Store<'a>,
    summary: Summary,
}

impl Engine<'_> {
    fn stages(&mut self, maker: Option<PropertyMaker<'_>>) -> ControlFlow<Conclusion> {
        self.replay_if_asked()?;
        // No case is to be repeated across shards.
        if self.settings.shard.first == 0 {
            self.try_examples()?;
            self.try_saved_failures()?;
        }
        self.try_fresh_cases(maker)
    }

    fn try_fresh_cases(&mut self, maker: Option<PropertyMaker<'_>>) -> ControlFlow<Conclusion> {
        let seed = self.settings.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
        let findings =
            Exploration::new(self.settings, self.identity, seed).run(&mut self.guarded, maker);
        self.summary.seed = Some(seed);
        self.summary.cases = findings.cases;
        self.summary.discards = findings.discards;
        self.summary.coverage = findings.coverage;
        let conclusion = match findings.stop {
            None => return ControlFlow::Continue(()),
            Some(StopReason::Case(case, interruption)) => {
                return ControlFlow::Break(self.explain(case, interruption));
            }
            Some(StopReason::TooManyDiscards) => Conclusion::GaveUp,
            Some(StopReason::TooRare(classes)) => Conclusion::TooRare(classes),
        };
        self.summary.command = self.identity.seed_command(seed);
        ControlFlow::Break(conclusion)
    }

    fn explain(&mut self, case: Case, interruption: Interruption) -> Conclusion {
        match interruption {
            Interruption::Failed(failure) => self.investigate(case, failure),
            halted @ Interruption::Halted(_) => self.blame_generator(case, halted),
        }
    }
}
