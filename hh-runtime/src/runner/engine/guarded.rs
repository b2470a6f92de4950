//! Calling the user's code so that nothing it does can unwind the engine.

use std::cell::Cell;
use std::mem;

use super::fatal::FatalReporter;
use super::watch::{Watch, WatchGuard};
use crate::clock::Instant;
use crate::panics::{self, postponed};
use crate::runner::case::{Detail, Failure, Interruption, catch, catch_counting};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::isolate::RemoteProperty;
use crate::runner::parameters::Parameters;
use crate::runner::property::DynProperty;
use crate::runner::report::{Incidents, in_one_line};
use crate::runner::schedule::Batch;
use crate::runner::store::{Case, Fingerprint, Token};
use crate::theme::Theme;
use crate::trace::{Context, Halt, Limits, Replay, Replayed, Script, Site, Trace};

/// A case that hangs cannot be made again, so this many of a watched run's cases speak for the rest.
const SAMPLED_CASES: u32 = 16;

/// The user's generator and property, with their panics caught and, if asked, their time watched.
pub(super) struct GuardedProperty<'a> {
    property: &'a mut dyn DynProperty,
    identity: &'a Identity,
    limits: Limits,
    /// Whether the property holds a value that it has not been called on.
    holds_value: bool,
    /// The panic that the generator postponed while it made that value.
    postponed: Option<Box<Failure>>,
    pub(super) incidents: Incidents,
    /// The last theme that had a say in a case, or may have had.
    pub(super) last_heeded: Theme,
    fatal: FatalReporter,
    /// Present when cases run in a child process. Values are then made here only for their traces.
    pub(super) remote: Option<RemoteProperty<'a>>,
    /// Present when each case has to be named before it is run.
    watch: Option<Watch<'a>>,
    /// How many watched cases have been made twice, to see whether their text is steady.
    sampled: u32,
}

/// A case whose value is ready for the property.
pub(super) struct Loaded {
    /// An explicit example has none.
    pub(super) trace: Option<Trace>,
    /// Whether the generator took every choice that the case dictates, and no other.
    pub(super) fits: bool,
}

impl<'a> GuardedProperty<'a> {
    pub(super) fn new(
        property: &'a mut dyn DynProperty,
        settings: &'a Settings,
        identity: &'a Identity,
    ) -> Self {
        Self {
            property,
            identity,
            limits: settings.limits,
            holds_value: false,
            postponed: None,
            incidents: Incidents::default(),
            last_heeded: Theme::PLAIN,
            fatal: FatalReporter::new(settings, identity),
            remote: settings.isolate.then(|| RemoteProperty::new(settings, identity)),
            watch: Watch::if_wanted(settings, identity),
            sampled: 0,
        }
    }

    pub(super) fn example_count(&self) -> usize {
        self.property.example_count()
    }

    /// Runs cases of `batch`, which is left standing at any that does not pass.
    pub(super) fn run_batch(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        self.drop_value();
        self.fatal.begin_case(None);
        self.fatal.activity().batch = Some(*batch);
        let result = match (&self.watch, &mut self.remote) {
            (None, None) => self.run_in_one_call(batch, running),
            (None, Some(remote)) => {
                let caught = &mut self.incidents.caught;
                match remote.run_batch(batch, running, caught, &mut self.last_heeded) {
                    // Such a halt crosses as text. Drawing the case here tells what kind it is.
                    Err(text @ Interruption::Halted(Halt::InChild(_))) => {
                        self.load_here(Detail::Brief, &batch.case()).and(Err(text))
                    }
                    result => result,
                }
            }
            (Some(_), _) => self.run_one_by_one(batch, running),
        };
        self.fatal.activity().batch = None;
        self.incidents.note_discard(&result);
        result
    }

    fn run_in_one_call(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        // A case that is larger than usual has a batch to itself.
        let mut cx = Context::new(0, self.limits.for_case(batch.size()));
        let (start, mut has_moved_on) = (*batch, false);
        let result = catch_counting(Detail::Brief, &mut self.incidents.caught, &mut || {
            self.property.run_batch(&mut cx, batch, running)?;
            has_moved_on = true;
            Ok(())
        });
        if !cx.last_heeded_theme().is_plain() {
            self.last_heeded = cx.last_heeded_theme();
        }
        // The last case returned, though `assume` had discarded it.
        if has_moved_on && result.is_err() {
            *batch = start.just_before(batch);
            running.set(batch.number());
        }
        result
    }

    fn run_one_by_one(
        &mut self,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        while !batch.is_finished() {
            running.set(batch.number());
            self.load_watched(&batch.case())?;
            self.call(Detail::Brief, &|| batch.case())?;
            batch.advance();
            if running.replace(batch.number()) >= batch.last() {
                break;
            }
        }
        Ok(())
    }

    fn load_watched(&mut self, case: &Case) -> Result<(), Interruption> {
        if let Some(watch) = &self.watch {
            watch.log_drawing(case);
        }
        self.load(case)?;
        if self.sampled < SAMPLED_CASES {
            self.sampled += 1;
            let first = Fingerprint::of(&self.show());
            self.load(case)?;
            if Fingerprint::of(&self.show()) != first {
                self.distrust_text();
            }
        }
        Ok(())
    }

    /// Makes a candidate, for which there is time until `deadline`. An error means that it unwound.
    pub(super) fn generate(
        &mut self,
        replay: Replay,
        deadline: Option<Instant>,
    ) -> Result<Replayed<()>, Interruption> {
        self.drop_value();
        self.fatal.begin_case(None);
        self.limits.deadline = deadline;
        let run = self.generate_in(Detail::Brief, replay);
        self.limits.deadline = None;
        if let (Some(remote), Ok(Replayed { value: Ok(()), trace, .. })) = (&mut self.remote, &run)
        {
            remote.follow(trace);
            if !remote.rehearse(Detail::Brief, &Case::taped(trace)).unwrap_or(false) {
                self.property.leak_value();
            }
        }
        run
    }

    /// Makes a value under a script, and gives its trace. `None` if the generator gave no value.
    pub(super) fn make(&mut self, replay: Replay) -> Option<Trace> {
        self.generate(replay, None).ok().filter(|run| run.value.is_ok()).map(|run| run.trace)
    }

    fn generate_in(
        &mut self,
        detail: Detail,
        replay: Replay,
    ) -> Result<Replayed<()>, Interruption> {
        let limits = self.limits.for_case(replay.size);
        let (mut replay, mut run) = (Some(replay), None);
        self.holds_value = true;
        let result = catch(detail, &mut || {
            postponed::collecting(&mut || {
                let generate = |cx: &mut Context, site| self.property.generate(cx, site);
                run = replay.take().map(|replay| replay.run(limits, None, generate));
            });
            Ok(())
        });
        match (run, result) {
            (Some(run), Err(Interruption::Failed(panic))) => {
                self.postponed = Some(panic);
                Ok(run)
            }
            (run, result) => result.map(|()| run.expect("the generator has returned")),
        }
    }

    /// Drops a value that the property was not called on. It goes before the next is made, as it may
    /// be huge, or hold something that the next one needs.
    pub(super) fn drop_value(&mut self) {
        self.postponed = None;
        if mem::take(&mut self.holds_value) {
            let _dropping = self.watch_over("Its `Drop`");
            if let Err(panic) = panics::quietly(&mut || self.property.drop_value()) {
                self.incidents.in_drop.get_or_insert(panic);
            }
        }
    }

    /// Has the watchdog time `culprit` on the case that is loaded. A shrink has no case until called.
    fn watch_over(&self, culprit: &'static str) -> Option<WatchGuard> {
        self.watch.as_ref()?.over_value(culprit, self.fatal.activity().case.as_ref()?)
    }

    pub(super) fn load(&mut self, case: &Case) -> Result<Loaded, Interruption> {
        self.load_in(Detail::Brief, case)
    }

    pub(super) fn load_in(&mut self, detail: Detail, case: &Case) -> Result<Loaded, Interruption> {
        let Some(remote) = &mut self.remote else { return self.load_here(detail, case) };
        let can_drop = remote.rehearse(detail, case).map_err(Interruption::Failed)?;
        let loaded = self.load_here(detail, case);
        if !can_drop {
            self.property.leak_value();
        }
        if let (Some(remote), Ok(Loaded { trace: Some(trace), .. })) = (&mut self.remote, &loaded) {
            remote.follow(trace);
        }
        loaded
    }

    fn load_here(&mut self, detail: Detail, case: &Case) -> Result<Loaded, Interruption> {
        self.drop_value();
        self.fatal.begin_case(Some(case.clone()));
        let drawing = self.watch_over("Its generator");
        let run = match *case {
            Case::Drawn { size, key, theme } => self.draw(detail, size, key, theme)?,
            Case::Taped { size, ref tape } => {
                self.generate_in(detail, Replay::taped(size, tape.clone()))?
            }
            Case::Example(index) => {
                drop(drawing);
                return self.load_example(detail, index);
            }
        };
        drop(drawing);
        run.value.map_err(Interruption::Halted)?;
        let fits = run.misfits.is_empty() && !run.tape_length_differs;
        Ok(Loaded { trace: Some(run.trace), fits })
    }

    /// Makes a case as it was drawn. One that heeds its theme is then made again from its tape, which
    /// gives each echo a site of its own. So the theme has no part in shrinking.
    fn draw(
        &mut self,
        detail: Detail,
        size: u32,
        key: Site,
        theme: Theme,
    ) -> Result<Replayed<()>, Interruption> {
        if theme.is_plain() {
            return self.generate_in(detail, Replay::drawn(key, size));
        }
        // If the generator panics, nothing tells whether it had heeded the theme.
        let earlier = mem::replace(&mut self.last_heeded, theme);
        let run = self.generate_in(detail, Replay { key, size, script: Script::Themed(theme) })?;
        if run.heeded.is_plain() {
            self.last_heeded = earlier;
        } else if run.value.is_ok() {
            let tape = { run }.trace.tape();
            self.drop_value();
            return self.generate_in(detail, Replay::taped(size, tape));
        }
        Ok(run)
    }

    /// Notes that the text of these values may differ from one time to the next.
    pub(super) fn distrust_text(&mut self) {
        if let Some(watch) = &mut self.watch {
            watch.has_steady_text = false;
        }
    }

    fn load_example(&mut self, detail: Detail, index: usize) -> Result<Loaded, Interruption> {
        let fits = index < self.example_count();
        if fits {
            self.holds_value = true;
            catch(detail, &mut || {
                self.property.build_example(index);
                Ok(())
            })?;
        }
        Ok(Loaded { trace: None, fits })
    }

    /// The text of the value last generated.
    pub(super) fn show(&mut self) -> Parameters {
        if let Some(remote) = &mut self.remote {
            return remote.show();
        }
        let (mut parameters, _showing) = (Parameters::default(), self.watch_over("Its `Debug`"));
        self.property.show(&mut parameters);
        self.fatal.activity().values = parameters.clone();
        parameters
    }

    /// Gives the property the value last generated, which is that of `case`.
    pub(super) fn call(
        &mut self,
        detail: Detail,
        case: &dyn Fn() -> Case,
    ) -> Result<(), Interruption> {
        if let Some(panic) = self.postponed.take() {
            // Once more, for the notes and the backtrace.
            let is_reloaded = detail == Detail::Full && self.load_in(detail, &case()).is_ok();
            return Err(Interruption::Failed(
                self.postponed.take_if(|_| is_reloaded).unwrap_or(panic),
            ));
        }
        self.fatal.activity().case.get_or_insert_with(case);
        let values = self.watch.is_some().then(|| self.show());
        self.holds_value = self.remote.is_some();
        let mut call = || match &mut self.remote {
            Some(remote) => remote.call(detail, case(), &mut self.incidents.caught),
            None => {
                catch_counting(detail, &mut self.incidents.caught, &mut || self.property.call())
            }
        };
        let result = match self.watch.as_ref().zip(values) {
            Some((watch, values)) => watch.over(case(), values, &mut call),
            None => call(),
        };
        self.fatal.begin_case(None);
        self.incidents.note_discard(&result);
        result
    }

    /// Keeps the failure under investigation in sight, should a later case hang or abort.
    pub(super) fn remember_failure(&mut self, failure: &Failure, token: &Token) {
        self.fatal.activity().earlier_failure = Some((in_one_line(failure), token.clone()));
        if let Some(watch) = &mut self.watch {
            watch.earlier_failure = self.identity.replay_command(&token.to_string());
        }
    }
}
