//! The course of a run: a replay if one is asked for; else examples, saved failures and fresh cases.

mod climb;
mod error_kind;
mod explore;
mod fatal;
#[cfg(feature = "fuzz")]
mod fuzzing;
mod guarded;
mod investigate;
mod minimise;
mod recall;
mod retry;
mod serve;
mod watch;

use std::hash::{BuildHasher, RandomState};
use std::ops::ControlFlow;
use std::thread;

use explore::{Exploration, StopReason};
#[cfg(feature = "fuzz")]
pub(super) use fuzzing::FuzzEngine;
use guarded::GuardedProperty;
use retry::Recurrence;

use super::case::{Interruption, Scores};
use super::config::Settings;
use super::identity::Identity;
use super::isolate::{self, ParentLink};
use super::observe::Observer;
use super::property::{DynProperty, PropertyMaker};
use super::report::{Conclusion, Summary};
use super::store::{Case, Store};
use super::test::Test;
use crate::trace::Place;

const NESTED_ISOLATION: &str =
    "a check inside a property cannot be isolated on its own. Set `isolate` on the outer one";

/// What a run is for.
#[derive(Clone, Copy)]
pub(super) enum Purpose<'a> {
    /// To pass or fail a test, which `#[property]` may have written.
    Check(Option<&'a Test>),
    /// To hand back a report, with the counterexample's value.
    Report,
}

/// Runs a property. For a report, `property` is left holding any counterexample's value.
pub(super) fn run(
    settings: &Settings,
    purpose: Purpose<'_>,
    caller: Place,
    property: &mut dyn DynProperty,
    maker: Option<PropertyMaker<'_>>,
) -> Summary {
    let (test, is_check) = match purpose {
        Purpose::Check(test) => (test, true),
        Purpose::Report => (None, false),
    };
    let identity = Identity::of_next_run(test, caller);
    let outer_scores = Scores::take();
    let result = settings.resolve(identity.is_addressable()).and_then(|mut settings| {
        match (ParentLink::get(), identity.is_addressable()) {
            _ if !settings.isolate => {}
            (Some(parent), true) => return Ok(serve::play(parent, &settings, &identity, property)),
            (Some(_), false) => settings.isolate = false,
            (None, true) => isolate::begin_run(&identity)?,
            (None, false) => return Err(NESTED_ISOLATION.to_owned()),
        }
        // A child repeats the checks before its own, and those inside a property are part of a case.
        let is_observable = ParentLink::get().is_none() && identity.is_addressable();
        let observer =
            if is_observable { Observer::if_wanted(&settings, &identity)? } else { None };
        Ok(run_resolved(&settings, &identity, is_check, property, maker, observer.as_ref()))
    });
    Scores::replace(outer_scores);
    let mut summary = result.unwrap_or_else(|problem| Summary {
        caller: Some((identity.caller(), identity.ordinal())),
        ..Summary::new(identity.name(), Conclusion::Error(problem))
    });
    if is_check && !matches!(summary.conclusion, Conclusion::Passed) {
        summary.is_payload_printed = identity.is_payload_printed();
        // To other code that calls a test's function, its `should_panic` means nothing.
        if thread::current().name() == summary.test.as_deref() {
            summary.should_panic = identity.should_panic();
        }
    }
    summary
}

fn run_resolved(
    settings: &Settings,
    identity: &Identity,
    is_check: bool,
    property: &mut dyn DynProperty,
    maker: Option<PropertyMaker<'_>>,
    observer: Option<&Observer>,
) -> Summary {
    let mut engine = Engine::new(settings, identity, is_check, property);
    engine.guarded.observer = observer;
    if let ControlFlow::Break(conclusion) = engine.stages(maker) {
        engine.summary.conclusion = conclusion;
    }
    if is_check || !matches!(engine.summary.conclusion, Conclusion::Failed(_)) {
        engine.guarded.drop_value();
    }
    let Engine { guarded, mut summary, .. } = engine;
    summary.incidents = guarded.incidents;
    summary.caller = Some((identity.caller(), identity.ordinal()));
    if summary.command.is_some() {
        summary.command_caveat = identity.command_caveat();
    }
    if let Some(observer) = observer {
        observer.finish(&summary);
    }
    if let Some(remote) = guarded.remote {
        isolate::end_run(identity, &summary, remote.into_held_case().filter(|_| !is_check));
    }
    summary
}

/// The state of one run of a property, from its first case to its report.
struct Engine<'a> {
    settings: &'a Settings,
    identity: &'a Identity,
    /// Whether the run is to pass or fail a test, rather than to hand back a report.
    is_check: bool,
    guarded: GuardedProperty<'a>,
    recurrence: Recurrence,
    store: Store<'a>,
    summary: Summary,
}

impl<'a> Engine<'a> {
    fn new(
        settings: &'a Settings,
        identity: &'a Identity,
        is_check: bool,
        property: &'a mut dyn DynProperty,
    ) -> Self {
        let mut engine = Self {
            settings,
            identity,
            is_check,
            guarded: GuardedProperty::new(property, settings, identity),
            recurrence: Recurrence::default(),
            store: Store::open(identity, settings),
            summary: Summary::new(identity.name(), Conclusion::Passed),
        };
        engine.summary.full = settings.full;
        engine
    }

    fn stages(&mut self, maker: Option<PropertyMaker<'_>>) -> ControlFlow<Conclusion> {
        if let Some(Err(problem)) = self.guarded.remote.as_mut().map(|remote| remote.start()) {
            return ControlFlow::Break(Conclusion::Error(problem));
        }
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
        let _listener = fatal::name_seed_on_abort(self.identity, seed);
        let findings =
            Exploration::new(self.settings, self.identity, seed).run(&mut self.guarded, maker);
        self.guarded.observer = None;
        self.summary.seed = Some(seed);
        self.summary.cases = findings.cases;
        self.summary.discards = findings.discards;
        self.summary.coverage = findings.coverage;
        (self.summary.scores, self.summary.mutants) = (findings.scores, findings.mutants);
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
