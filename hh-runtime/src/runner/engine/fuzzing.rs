//! The engine as a fuzzer drives it: one case at a time, for as long as the process lasts.

use std::mem;
use std::rc::Rc;

use super::Engine;
use crate::runner::case::{Detail, Interruption};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::parameters::Parameters;
use crate::runner::property::DynProperty;
use crate::runner::report::{Conclusion, Summary};
use crate::runner::schedule::Schedule;
use crate::runner::store::{Case, Fingerprint, Token};
use crate::runner::test::Test;
use crate::trace::{Guide, Halt, Place, Replay, Trace};

/// An [`Engine`] that outlives the call that made it.
pub(crate) struct FuzzEngine(Engine<'static>);

impl FuzzEngine {
    /// # Panics
    ///
    /// If a setting is bad.
    #[track_caller]
    pub(in crate::runner) fn new(
        settings: &Settings,
        test: Option<&Test>,
        caller: Place,
        property: Box<dyn DynProperty>,
    ) -> Self {
        let settings = settings.resolve(true).unwrap_or_else(|problem| panic!("{problem}"));
        // A fuzzer sees the coverage of its own process only.
        let settings = Box::leak(Box::new(Settings { isolate: false, ..settings }));
        let identity = Box::leak(Box::new(Identity::of_fuzz_target(test, caller)));
        Self(Engine::new(settings, identity, true, Box::leak(property)))
    }

    /// The size at which cases are decoded and mutated.
    pub(crate) fn size(&self) -> u32 {
        self.0.settings.max_size
    }

    /// The case that a test with this seed would draw as its case `number`.
    pub(crate) fn scheduled(&self, seed: u64, number: u64) -> Case {
        Schedule::new(seed, &Settings { cases: None, ..*self.0.settings }).batch(number, 1).case()
    }

    /// The failures that have been saved in the package. Some may be of other generators.
    pub(crate) fn saved_cases(&mut self) -> Vec<Case> {
        let mut cases = Vec::new();
        for entry in self.0.store.entries() {
            if self.0.guarded.load(&entry.token.case).is_ok_and(|loaded| loaded.fits) {
                cases.push(entry.token.case);
            }
        }
        cases
    }

    /// Makes a value under a script, and perhaps a guide. `None` if the generator gives none.
    pub(crate) fn make(&mut self, replay: Replay, guide: Option<Rc<dyn Guide>>) -> Option<Trace> {
        self.0.guarded.guide = guide;
        self.0.guarded.make(replay)
    }

    /// Makes the value of a case as a test would, unless the generator discards it.
    ///
    /// # Panics
    ///
    /// With the report, if the generator is at fault.
    pub(crate) fn draw(&mut self, case: &Case) -> Option<Trace> {
        let loaded = self.0.guarded.load(case);
        loaded.map_err(|interruption| self.report(case, interruption)).ok()?.trace
    }

    /// Calls the property on the value last made, which is that of `case`.
    ///
    /// # Panics
    ///
    /// With the report, if it fails.
    pub(crate) fn test(&mut self, case: &Case) {
        self.0.summary.cases += 1;
        if let Err(interruption) = self.0.guarded.call(Detail::Brief, &|| case.clone()) {
            self.report(case, interruption);
        }
    }

    /// As [`test`](Self::test), with the case on disk meanwhile, should it end the process.
    pub(crate) fn test_saved_first(&mut self, case: &Case) {
        let token = Token::new(self.0.identity.id(), Fingerprint::NONE, case.clone());
        self.0.store.save_unshrunk(&token, &Parameters::default());
        self.test(case);
        self.0.store.withdraw_unshrunk();
    }

    /// Panics with the report of `case`, unless it was only discarded.
    fn report(&mut self, case: &Case, interruption: Interruption) {
        if let Interruption::Halted(Halt::Discard { .. }) = interruption {
            return;
        }
        let engine = &mut self.0;
        let conclusion = engine.explain(case.clone(), interruption);
        let next = Summary::new(engine.identity.name(), Conclusion::Passed);
        let full = engine.settings.full;
        Summary { conclusion, full, ..mem::replace(&mut engine.summary, next) }.conclude();
    }
}
