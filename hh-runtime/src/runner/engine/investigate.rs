//! From a failing case to a counterexample: confirm it, shrink it, save it, say how to replay it.

use super::Engine;
use crate::Shrinking;
use crate::runner::case::{Detail, Failure, Interruption};
use crate::runner::parameters::Parameters;
use crate::runner::report::{CaseSource, Conclusion, Counterexample};
use crate::runner::store::{Case, Fingerprint, Token};
use crate::trace::Trace;

/// A case on which the property has failed.
pub(super) struct FailingCase {
    pub(super) token: Token,
    /// Of the run on whose value the property failed. An explicit example has none.
    pub(super) trace: Option<Trace>,
    pub(super) found: Box<Counterexample>,
}

impl Engine<'_> {
    /// Follows up a fresh case that unwound, or that the property refuted.
    pub(super) fn investigate(&mut self, case: Case, failure: Failure) -> Conclusion {
        let (trace, values, fingerprint) = match self.guarded.load_and_fingerprint(&case) {
            Ok(loaded) => loaded,
            Err(panic @ Interruption::Failed(_)) => return self.blame_generator(case, panic),
            // It gave a value a moment ago, so the generator has state. Only the failure is left.
            Err(Interruption::Halted(_)) => {
                let mut found =
                    Counterexample::new(CaseSource::Drawn, Parameters::default(), failure);
                found.is_flaky = true;
                return Conclusion::Failed(found);
            }
        };
        let token = Token::new(self.identity.id(), fingerprint, case);
        self.store.save_unshrunk(&token, &values);
        let mut found = Counterexample::new(CaseSource::Drawn, values, failure);
        let again = self.guarded.call(Detail::Full, &|| token.case.clone());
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
                Err(Interruption::Failed(again)) => Conclusion::GeneratorPanicked(Box::new(again)),
                _ => Conclusion::GeneratorPanicked(Box::new(first)),
            },
        };
        let token = Token::new(self.identity.id(), Fingerprint::NONE, case);
        self.summary.command = self.identity.replay_command(&token.to_string());
        conclusion
    }

    /// Shrinks a failure, saves the result, and leaves the property holding its value.
    pub(super) fn shrink_and_save(
        &mut self,
        failing: FailingCase,
        shrinking: Shrinking,
    ) -> Conclusion {
        let FailingCase { token: first, trace, mut found } = failing;
        let mut smallest = None;
        // A tape outlives more changes to a generator than a key does.
        let taped = trace.as_ref().map(|trace| Token { case: Case::taped(trace), ..first });
        if let Some(trace) = trace {
            self.guarded.remember_failure(&|| self.identity.replay_command(&first.to_string()));
            smallest = self.shrink(&first, trace, shrinking, &mut found);
        }
        let token = smallest.or(taped.filter(Token::is_short)).unwrap_or_else(|| first.clone());

        if !matches!(token.case, Case::Example(_)) {
            self.summary.saved = self.store.save(&token, &found.values);
        }
        let replayed = match &self.summary.saved {
            _ if token.is_short() => token.to_string(),
            Some(file) => file.clone(),
            None if matches!(first.case, Case::Drawn { .. }) => {
                Token { then_shrink: shrinking, ..first }.to_string()
            }
            None => self.store.source().map_or_else(|| token.to_string(), str::to_owned),
        };
        self.summary.command = self.identity.replay_command(&replayed);
        // The property has consumed the value. Without it, the report still has its text.
        let _ = self.guarded.load(&token.case);
        Conclusion::Failed(found)
    }

    /// Makes `found` about the smallest case, and gives its token, if any is smaller than `first`.
    fn shrink(
        &mut self,
        first: &Token,
        trace: Trace,
        shrinking: Shrinking,
        found: &mut Counterexample,
    ) -> Option<Token> {
        let has_stable_text = first.fingerprint != Fingerprint::NONE;
        let shrunk = self.minimise(shrinking, trace, &found.failure, has_stable_text);
        found.log.extend(shrunk.log);
        let (case, failure) = shrunk.best?;
        let (_, values, fingerprint) = self.guarded.load_and_fingerprint(&case).ok()?;
        (found.values, found.failure) = (values, failure);
        // Once more, for its notes and its backtrace.
        found.tried_again(self.guarded.call(Detail::Full, &|| case.clone()));
        Some(Token::new(self.identity.id(), fingerprint, case))
    }
}
