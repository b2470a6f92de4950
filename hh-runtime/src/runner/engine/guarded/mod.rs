//! Calling the user's code so that nothing it does can unwind the engine.

mod batches;
mod describe;
mod loading;
mod observing;

use std::mem;

use super::fatal::FatalReporter;
use super::watch::{Watch, WatchGuard};
use crate::panics;
use crate::runner::case::{Detail, Failure, Interruption, catch_counting};
use crate::runner::config::Settings;
use crate::runner::identity::Identity;
use crate::runner::isolate::RemoteProperty;
use crate::runner::observe::{ObservedCase, Observer};
use crate::runner::parameters::Parameters;
use crate::runner::property::DynProperty;
use crate::runner::report::{Incidents, in_one_line};
use crate::runner::store::{Case, Token};
use crate::theme::Theme;
use crate::trace::Limits;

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
    /// Present while cases are to be counted or logged.
    pub(super) observer: Option<&'a Observer>,
    /// What it is to be told of the value held.
    observed: ObservedCase,
    /// Who takes the decisions of the next run of the generator, if anyone.
    #[cfg(feature = "fuzz")]
    pub(super) guide: Option<std::rc::Rc<dyn crate::trace::Guide>>,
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
            observer: None,
            observed: ObservedCase::default(),
            #[cfg(feature = "fuzz")]
            guide: None,
        }
    }

    pub(super) fn example_count(&self) -> usize {
        self.property.example_count()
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

    /// Notes that the text of these values may differ from one time to the next.
    pub(super) fn distrust_text(&mut self) {
        if let Some(watch) = &mut self.watch {
            watch.has_steady_text = false;
        }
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
