//! From a failing case to a counterexample: confirm it, shrink it, save it, say how to replay it.

use super::Engine;
use super::minimise::SmallerCase;
use crate::Shrinking;
use crate::output::terminal::mark_output;
use crate::panics;
use crate::runner::case::{Detail, Failure, Interruption};
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample, OtherKind};
use crate::runner::store::{Case, Fingerprint, Token};
use crate::trace::Trace;

const SMALLEST: &str = "the smallest case";
const SMALLEST_OF_FIRST_KIND: &str = "the smallest case with the first error";

/// A case on which the property has failed.
pub(super) struct FailingCase {
    pub(super) token: Token,
    /// Of the run on whose value the property failed. An explicit example has none.
    pub(super) trace: Option<Trace>,
    pub(super) found: Box<Counterexample>,
}

impl Engine<'_> {
    /// Follows up a fresh case that unwound, or that the property refuted.
    pub(super) fn investigate(&mut self, case: Case, failure: Box<Failure>) -> Conclusion {
        let mut token = Token::new(self.identity.id(), Fingerprint::NONE, case);
        self.guarded.remember_failure(&failure, &token);
        let described = self.guarded.load(&token.case).map(drop).and_then(|()| {
            // Its `Debug` or its `Drop` may yet overflow the stack, or never return.
            self.store.save_unshrunk(&token, &Parameters::default());
            self.guarded.fingerprint_loaded(&token.case)
        });
        let (trace, values);
        (trace, values, token.fingerprint) = match described {
            Ok(described) => described,
            Err(panic @ Interruption::Failed(_)) => return self.blame_generator(token.case, panic),
            // It gave a value a moment ago, so the generator has state. Only the failure is left.
            Err(Interruption::Halted(_)) => {
                let mut found =
                    Counterexample::new(CaseSource::Drawn, Parameters::default(), failure);
                found.is_flaky = true;
                return Conclusion::Failed(found);
            }
        };
        self.store.save_unshrunk(&token, &values);
        let mut found = Counterexample::new(CaseSource::Drawn, values, failure);
        if self.settings.shrinking == Shrinking::Off {
            self.mark_output(SMALLEST);
        }
        let again = self.call_with_retries(Detail::Full, &|| token.case.clone());
        let still_fails = matches!(again, Err(Interruption::Failed(_)));
        found.tried_again(again);
        let shrinking = if still_fails { self.settings.shrinking } else { Shrinking::Off };
        self.shrink_and_save(FailingCase { token, trace, found }, shrinking)
    }

    pub(super) fn blame_generator(&mut self, case: Case, interruption: Interruption) -> Conclusion {
        let conclusion = match interruption {
            Interruption::Halted(halt) => Conclusion::Error(halt.to_string()),
            // Once more, for its backtrace.
            Interruption::Failed(first) => match self.guarded.load_in(Detail::Full, &case) {
                Err(Interruption::Failed(again)) => Conclusion::GeneratorPanicked(again),
                _ => Conclusion::GeneratorPanicked(first),
            },
        };
        let token = Token::new(self.identity.id(), Fingerprint::NONE, case);
        if let Conclusion::GeneratorPanicked(_) = conclusion {
            // It may have been the code under test that the generator called.
            (self.summary.saved, self.summary.command) =
                self.save(&token, &token, &Parameters::default());
        } else {
            self.summary.command = self.identity.replay_command(&token.to_string());
        }
        conclusion
    }

    /// Shrinks a failure and saves the result. Its value is left in the property, if it is wanted.
    pub(super) fn shrink_and_save(
        &mut self,
        failing: FailingCase,
        shrinking: Shrinking,
    ) -> Conclusion {
        let FailingCase { token, trace, mut found } = failing;
        let (mut first, mut smallest) = (token, None);
        if let Some(trace) = trace.filter(|_| shrinking != Shrinking::Off) {
            self.guarded.remember_failure(&found.failure, &first);
            let minimised = self.minimise(shrinking, &first, trace, &mut found);
            first.then_shrink = shrinking;
            if minimised.has_changed_kind {
                self.keep_first_kind(&first, minimised.of_first_kind, &mut found);
            }
            smallest = self.call_last(&first, minimised.smallest, &mut found, SMALLEST);
        }
        let token = smallest.unwrap_or_else(|| self.as_tape(&first));
        (self.summary.saved, self.summary.command) = self.save(&token, &first, &found.values);
        if !self.is_check {
            // The property has consumed the value. Without it, the report still has its text.
            let _ = self.guarded.load(&token.case);
        }
        Conclusion::Failed(found)
    }

    /// Saves and reports the first failure as well, as `best` if that is a smaller case of its kind.
    fn keep_first_kind(
        &mut self,
        first: &Token,
        best: Option<SmallerCase>,
        found: &mut Counterexample,
    ) {
        let mut kept =
            Counterexample::new(found.source, found.values.clone(), found.failure.clone());
        let token = self.call_last(first, best, &mut kept, SMALLEST_OF_FIRST_KIND);
        let token = token.unwrap_or_else(|| self.as_tape(first));
        let (saved, command) = self.save(&token, first, &kept.values);
        found.log.calls += kept.log.calls;
        self.summary.other_kind = Some(OtherKind { found: kept, saved, command });
    }

    /// Calls the property on `best` once more, for its notes, its backtrace and its output. Makes
    /// `found` about that case, and gives its token.
    fn call_last(
        &mut self,
        first: &Token,
        best: Option<SmallerCase>,
        found: &mut Counterexample,
        mark: &str,
    ) -> Option<Token> {
        let Some((case, failure)) = best else {
            // `found` is complete, but what that case printed lies before all the shrinks.
            if self.is_check && !found.is_flaky && self.guarded.load(&first.case).is_ok() {
                self.mark_output(mark);
                let _ = self.guarded.call(Detail::Brief, &|| first.case.clone());
                found.log.calls += 1;
            }
            return None;
        };
        let (_, values, fingerprint) = self.guarded.load_and_fingerprint(&case).ok()?;
        (found.values, found.failure) = (values, failure);
        self.mark_output(mark);
        found.tried_again(self.call_with_retries(Detail::Full, &|| case.clone()));
        Some(Token::new(self.identity.id(), fingerprint, case))
    }

    fn mark_output(&self, case: &str) {
        if self.is_check && self.identity.is_addressable() {
            let _ = panics::quietly(&mut || mark_output(case));
        }
    }

    /// `first` as a tape, which outlives more changes to a generator than a key, if that is short.
    fn as_tape(&mut self, first: &Token) -> Token {
        let first = Token { then_shrink: Shrinking::Off, ..first.clone() };
        if matches!(first.case, Case::Drawn { .. })
            && let Some(trace) = self.guarded.load(&first.case).ok().and_then(|it| it.trace)
        {
            let taped = Token { case: Case::taped(&trace), ..first };
            if taped.is_short() {
                return taped;
            }
        }
        first
    }

    /// Saves `token`, which shrinking `first` has led to. Gives its file and its replay command.
    fn save(
        &mut self,
        token: &Token,
        first: &Token,
        values: &Parameters,
    ) -> (Option<String>, Option<String>) {
        let is_example = matches!(token.case, Case::Example(_));
        let saved = if is_example { None } else { self.store.save(token, values) };
        let replayed = match &saved {
            _ if token.is_short() => token.to_string(),
            Some(file) => file.clone(),
            None if matches!(first.case, Case::Drawn { .. }) => first.to_string(),
            None => self.store.source().map_or_else(|| token.to_string(), str::to_owned),
        };
        (saved, self.identity.replay_command(&replayed))
    }
}
