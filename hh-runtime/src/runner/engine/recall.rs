//! Running cases that are known beforehand: a replay, explicit examples, and saved failures.

use std::mem;
use std::ops::ControlFlow::{self, Break, Continue};

use super::Engine;
use super::investigate::FailingCase;
use crate::Shrinking;
use crate::output::terminal::warn;
use crate::runner::case::{Detail, Interruption};
use crate::runner::observe::CaseOrigin;
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample};
use crate::runner::store::{Case, Fingerprint, SavedEntry, Token};
use crate::trace::{Halt, Trace};

/// What the property made of a known case.
enum KnownOutcome {
    Passed,
    Discarded(Halt),
    Failed(Box<FailingCase>),
}

/// Why a token no longer stands for the value that it was made for.
enum Staleness {
    OtherGeneration,
    NoValue(Interruption),
    OtherChoices,
    OtherValue,
}

impl Staleness {
    fn reason(&self) -> &'static str {
        match self {
            Self::OtherGeneration => "it comes from a version of hh that draws values differently",
            Self::NoValue(_) => "the generator has changed, and makes no value from it",
            Self::OtherChoices => "the generator has changed, and makes other choices",
            Self::OtherValue => "the generator has changed, and makes another value from it",
        }
    }
}

/// A known case whose value is loaded.
struct Recalled {
    token: Token,
    trace: Option<Trace>,
    /// Absent until it is needed. The case may have been saved as its `Debug` ended the process.
    values: Option<Parameters>,
}

impl Engine<'_> {
    /// Ends the run, with one call of the property for each case, if `HH_REPLAY` is meant for it.
    pub(super) fn replay_if_asked(&mut self) -> ControlFlow<Conclusion> {
        let entries = match self.store.requested() {
            Ok(entries) => entries,
            Err(problem) => return Break(Conclusion::Error(problem)),
        };
        for entry in &entries {
            self.replay(entry)?;
        }
        if !entries.iter().any(|entry| entry.is_own) {
            return Continue(());
        }
        warn("the case in HH_REPLAY no longer fails, and no other case was run");
        self.summary.cases = 1;
        Break(Conclusion::Passed)
    }

    /// Ends the run unless the case passes. One that may be another check's counts only if it fails.
    fn replay(&mut self, entry: &SavedEntry) -> ControlFlow<Conclusion> {
        if entry.is_own {
            self.store.claim(entry);
        }
        let mut recalled = match self.recall(entry, "the case in HH_REPLAY") {
            Ok(recalled) => recalled,
            Err(_) if !entry.is_own => return Continue(()),
            Err(Staleness::NoValue(interruption)) if is_unseen(&entry.token) => {
                return Break(self.blame_generator(entry.token.case.clone(), interruption));
            }
            Err(stale) => {
                return Break(Conclusion::Error(format!(
                    "the case in HH_REPLAY is stale: {}. The property was not called",
                    stale.reason()
                )));
            }
        };
        // The text is made first, for the report of a case that aborts.
        recalled.values.get_or_insert_with(|| self.guarded.show());
        let shrinking = mem::replace(&mut recalled.token.then_shrink, Shrinking::Off);
        match self.try_loaded(recalled, CaseSource::Replayed) {
            KnownOutcome::Failed(failing) => {
                self.store.claim(entry);
                Break(self.shrink_and_save(*failing, shrinking))
            }
            KnownOutcome::Discarded(halt) if entry.is_own => Break(Conclusion::Error(format!(
                "the case in HH_REPLAY {}, and no other case was run",
                tested_nothing(&halt)
            ))),
            _ => Continue(()),
        }
    }

    pub(super) fn try_examples(&mut self) -> ControlFlow<Conclusion> {
        for index in 0..self.guarded.example_count() {
            let case = Case::Example(index);
            if let Err(interruption) = self.guarded.load(&case) {
                return Break(self.blame_generator(case, interruption));
            }
            let values = self.guarded.show();
            let token = Token::new(self.identity.id(), Fingerprint::of(&values), case);
            match self.try_loaded(
                Recalled { token, trace: None, values: Some(values) },
                CaseSource::Example(index),
            ) {
                KnownOutcome::Passed => {}
                KnownOutcome::Discarded(halt) => {
                    let test = self.identity.name().unwrap_or_default();
                    let (number, outcome) = (index + 1, tested_nothing(&halt));
                    self.store.warn_of_skip(format!("example {number} of `{test}` {outcome}"));
                }
                KnownOutcome::Failed(mut failing) => {
                    let again = self.guarded.load_and_fingerprint(&failing.token.case);
                    let is_steady = again.is_ok_and(|(.., it)| it == failing.token.fingerprint);
                    failing.token.fingerprint = failing.token.fingerprint.only_if(is_steady);
                    return Break(self.shrink_and_save(*failing, Shrinking::Off));
                }
            }
        }
        Continue(())
    }

    pub(super) fn try_saved_failures(&mut self) -> ControlFlow<Conclusion> {
        for entry in self.store.entries() {
            let name = format!("the saved failure at {}", entry.place());
            let recalled = match self.recall(&entry, &name) {
                Ok(recalled) => recalled,
                Err(_) if !entry.is_own => continue,
                Err(Staleness::NoValue(panic @ Interruption::Failed(_)))
                    if is_unseen(&entry.token) =>
                {
                    self.store.resume(&entry);
                    return Break(self.blame_generator(entry.token.case, panic));
                }
                Err(stale) => {
                    self.store.warn_of_skip(format!(
                        "{name} is stale: {}. It is skipped; delete it if the change was meant",
                        stale.reason()
                    ));
                    continue;
                }
            };
            match self.try_loaded(recalled, CaseSource::Saved) {
                KnownOutcome::Discarded(halt) if entry.is_own => self.store.warn_of_skip(format!(
                    "{name} {}. Delete it if that was meant",
                    tested_nothing(&halt)
                )),
                KnownOutcome::Passed | KnownOutcome::Discarded(_) => {}
                KnownOutcome::Failed(failing) => {
                    self.store.resume(&entry);
                    // The bug may have changed since, or the last run may have been cut short.
                    let shrinking = match (self.settings.shrinking, &entry.token.case) {
                        (Shrinking::Tree, Case::Taped { .. }) => Shrinking::Off,
                        (shrinking, _) => shrinking,
                    };
                    return Break(self.shrink_and_save(*failing, shrinking));
                }
            }
        }
        match self.store.first_skipped() {
            Some(problem) if self.settings.strict => {
                Break(Conclusion::Error(format!("`strict` is on, and {problem}")))
            }
            _ => Continue(()),
        }
    }

    /// Loads an entry's value, unless the generator has changed. The user knows the entry by `name`.
    fn recall(&mut self, entry: &SavedEntry, name: &str) -> Result<Recalled, Staleness> {
        let mut token = Token { test: self.identity.id(), ..entry.token.clone() };
        if !token.is_of_this_generation() {
            return Err(Staleness::OtherGeneration);
        }
        let loaded = self.guarded.load(&token.case).map_err(Staleness::NoValue)?;
        if !loaded.fits {
            return Err(Staleness::OtherChoices);
        }
        if token.fingerprint == Fingerprint::NONE {
            self.guarded.distrust_text();
            return Ok(Recalled { token, trace: loaded.trace, values: None });
        }
        let values = self.guarded.show();
        let fingerprint = Fingerprint::of(&values);
        if ![token.fingerprint, Fingerprint::NONE].contains(&fingerprint) {
            if !entry.is_own || is_only_integers(&values) {
                return Err(Staleness::OtherValue);
            }
            token.fingerprint = fingerprint;
            let mut warning = format!(
                "{name} prints differently than it did. It is run all the same, as the generator \
                 makes the same choices"
            );
            if token.is_short() {
                warning += &format!(". If the value is the same, replace its token by {token}");
            }
            warn(&warning);
        }
        Ok(Recalled { token, trace: loaded.trace, values: Some(values) })
    }

    fn try_loaded(&mut self, recalled: Recalled, source: CaseSource) -> KnownOutcome {
        let Recalled { token, trace, values } = recalled;
        let origin = if let CaseSource::Example(_) = source {
            CaseOrigin::Example
        } else {
            CaseOrigin::Saved
        };
        // A case that has no text yet may be one whose `Debug` ends the process.
        let call = values.as_ref().and_then(|_| self.guarded.begin_observed_call(origin));
        let result = self.call_with_retries(Detail::Full, &|| token.case.clone());
        self.guarded.end_observed_call(call, &result);
        match result {
            Err(Interruption::Failed(failure)) => {
                self.summary.cases = 1;
                let guarded = &mut self.guarded;
                let values =
                    values.or_else(|| guarded.load(&token.case).ok().map(|_| guarded.show()));
                let found = Counterexample::new(source, values.unwrap_or_default(), failure);
                KnownOutcome::Failed(Box::new(FailingCase { token, trace, found }))
            }
            Err(Interruption::Halted(halt)) => KnownOutcome::Discarded(halt),
            Ok(()) => KnownOutcome::Passed,
        }
    }
}

/// Whether a token is for a case as it was drawn, and vouches for no value. It may never have had one.
fn is_unseen(token: &Token) -> bool {
    token.fingerprint == Fingerprint::NONE && !matches!(token.case, Case::Taped { .. })
}

/// Whether the text has no name, letter or escape that a renaming or a new toolchain could change.
/// If such a text differs, so does the value.
fn is_only_integers(values: &Parameters) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_digit() || b"-,:()[]{} ".contains(&byte);
    values.0.iter().all(|(_, text)| text.bytes().all(is_plain))
}

/// Completes a sentence about a case that the property threw away.
fn tested_nothing(halt: &Halt) -> String {
    match halt {
        Halt::Discard { by, place } => format!("tested nothing, as `{by}` at {place} discarded it"),
        other => format!("tested nothing: {other}"),
    }
}
