//! Running cases that are known beforehand: a replay, explicit examples, and saved failures.

use std::ops::ControlFlow::{self, Break, Continue};

use super::Engine;
use super::investigate::FailingCase;
use crate::Shrinking;
use crate::output::terminal::warn;
use crate::runner::case::{Detail, Interruption};
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample};
use crate::runner::store::{Case, Fingerprint, Token};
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

impl Engine<'_> {
    /// Ends the run, with one call of the property, if `HH_REPLAY` is meant for it.
    pub(super) fn replay_if_asked(&mut self) -> ControlFlow<Conclusion> {
        let token = match self.store.replay_request() {
            Ok(Some(token)) => token,
            Ok(None) => return Continue(()),
            Err(problem) => return Break(Conclusion::Error(problem)),
        };
        let loaded = match self.recall(&token) {
            Ok(loaded) => loaded,
            Err(Staleness::NoValue(interruption))
                if token.fingerprint == Fingerprint::NONE
                    && !matches!(token.case, Case::Taped { .. }) =>
            {
                return Break(self.blame_generator(token.case, interruption));
            }
            Err(stale) => {
                return Break(Conclusion::Error(format!(
                    "the case in HH_REPLAY is stale: {}. The property was not called",
                    stale.reason()
                )));
            }
        };
        self.summary.cases = 1;
        let shrinking = token.then_shrink;
        let token = Token { then_shrink: Shrinking::Off, ..token };
        Break(match self.try_loaded(token, loaded, CaseSource::Replayed) {
            KnownOutcome::Failed(failing) => self.shrink_and_save(*failing, shrinking),
            KnownOutcome::Discarded(halt) => Conclusion::Error(format!(
                "the case in HH_REPLAY {}, and no other case was run",
                tested_nothing(&halt)
            )),
            KnownOutcome::Passed => {
                warn("the case in HH_REPLAY no longer fails, and no other case was run");
                Conclusion::Passed
            }
        })
    }

    pub(super) fn try_examples(&mut self) -> ControlFlow<Conclusion> {
        for index in 0..self.guarded.example_count() {
            let case = Case::Example(index);
            if let Err(interruption) = self.guarded.load(&case) {
                return Break(self.blame_generator(case, interruption));
            }
            let values = self.guarded.show();
            let token = Token::new(self.identity.id(), Fingerprint::of(&values), case);
            match self.try_loaded(token, (None, values), CaseSource::Example(index)) {
                KnownOutcome::Passed => {}
                KnownOutcome::Discarded(halt) => {
                    let test = self.identity.name().unwrap_or_default();
                    warn(&format!("example {} of `{test}` {}", index + 1, tested_nothing(&halt)));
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
            let token = Token { test: self.identity.id(), ..entry.token.clone() };
            let loaded = match self.recall(&token) {
                Ok(loaded) => loaded,
                Err(stale) => {
                    warn(&format!(
                        "the saved failure at {} is stale: {}. It is skipped; delete it if the \
                         change was meant",
                        entry.place(),
                        stale.reason()
                    ));
                    continue;
                }
            };
            match self.try_loaded(token, loaded, CaseSource::Saved) {
                KnownOutcome::Passed => {}
                KnownOutcome::Discarded(halt) => warn(&format!(
                    "the saved failure at {} {}. Delete it if that was meant",
                    entry.place(),
                    tested_nothing(&halt)
                )),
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
        Continue(())
    }

    /// Loads a token's value, if it is still the value that it was.
    fn recall(&mut self, token: &Token) -> Result<(Option<Trace>, Parameters), Staleness> {
        if !token.is_of_this_generation() {
            return Err(Staleness::OtherGeneration);
        }
        let loaded = self.guarded.load(&token.case).map_err(Staleness::NoValue)?;
        if !loaded.fits {
            return Err(Staleness::OtherChoices);
        }
        let values = self.guarded.show();
        if token.fingerprint == Fingerprint::NONE {
            self.guarded.distrust_text();
        } else if token.fingerprint != Fingerprint::of(&values) {
            return Err(Staleness::OtherValue);
        }
        Ok((loaded.trace, values))
    }

    fn try_loaded(
        &mut self,
        token: Token,
        (trace, values): (Option<Trace>, Parameters),
        source: CaseSource,
    ) -> KnownOutcome {
        match self.guarded.call(Detail::Full, &|| token.case.clone()) {
            Err(Interruption::Failed(failure)) => {
                self.summary.cases = 1;
                let found = Counterexample::new(source, values, failure);
                KnownOutcome::Failed(Box::new(FailingCase { token, trace, found }))
            }
            Err(Interruption::Halted(halt)) => KnownOutcome::Discarded(halt),
            Ok(()) => KnownOutcome::Passed,
        }
    }
}

/// Completes a sentence about a case that the property threw away.
fn tested_nothing(halt: &Halt) -> String {
    match halt {
        Halt::Discard { by, place } => format!("tested nothing, as `{by}` at {place} discarded it"),
        other => format!("tested nothing: {other}"),
    }
}
