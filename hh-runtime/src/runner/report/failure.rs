//! The paragraphs that say how a case failed, and what else was met on the way to it.

use super::values::VALUES;
use super::writer::{ONE_LINE, ReportWriter, indent};
use super::{Counterexample, ShrinkBudget, backtrace, diff};
use crate::loops::Loops;
use crate::output::terminal::Style;
use crate::output::text::{counted, cut_line, escape_controls};
use crate::panics::{CaughtPanic, CaughtPanics};
use crate::runner::case::{Cause, Failure};

impl ReportWriter<'_> {
    pub(super) fn counterexample(&mut self, found: &Counterexample) {
        self.values(&found.values, &found.failure.notes);
        self.failure("It", &found.failure);
        if self.summary.is_racy {
            let remark = if found.is_flaky {
                "The failure is rare: it did not recur when the same case was run again and again.\n\
                 It did happen, under one schedule of the threads, so the case is kept."
            } else {
                "The failure may depend on how the threads are scheduled, so a replay of this case\n\
                 runs it again and again."
            };
            self.paragraphs.push(remark.to_owned());
        } else if found.is_flaky {
            let flaky = self.palette.paint(Style::Warning, "flaky");
            self.paragraphs.push(format!(
                "The failure is {flaky}: it did not repeat when the same value was tried again.\n\
                 The property may depend on time, threads, or what earlier cases left behind."
            ));
        }
        self.poisoned_lock(found);
        if let Some(budget) = found.log.exhausted {
            self.exhausted(budget);
        }
        if let Some(panic) = &found.log.skipped {
            let heading = "Shrinking skipped cases that could not be made. The generator";
            self.quote_under(&format!("{heading} {}", panic.cause), &panic.message);
        }
        if !found.log.others.is_empty() {
            let lines: Vec<String> = found.log.others.iter().map_to_vec(in_one_line);
            self.quote_under("Other failures were met", &lines.join("\n"));
        }
    }

    pub(super) fn failure(&mut self, subject: &str, failure: &Failure) {
        let Failure { cause, message, backtrace, notes, caught } = failure;
        if message.is_empty() {
            self.paragraphs.push(format!("{subject} {cause}."));
        } else {
            let message = self.folded(message.trim_end());
            let message = if *cause == Cause::Err { VALUES.apply(&message) } else { message };
            self.quote_under(&format!("{subject} {cause}"), &message);
        }
        if let Cause::Panic(_) = cause
            && let Some(diff) = diff::of_failed_assertion(message, self.palette)
        {
            self.paragraphs.push(format!("Diff (- left, + right):\n{}", indent(&diff)));
        }
        self.caught("On this case it also met", caught);
        if !notes.is_empty() {
            let notes: Vec<String> = notes.iter().map_to_vec(|it| VALUES.apply(&self.folded(it)));
            self.quote_under("Notes", &notes.join("\n"));
        }
        if let Some(backtrace) = backtrace {
            self.paragraphs.push(format!("Its stack backtrace:\n{}", backtrace::render(backtrace)));
        }
    }

    /// Lists panics that were not printed, and that did not reach the runner.
    pub(super) fn caught(&mut self, lead: &str, caught: &CaughtPanics) {
        if caught.count > 0 {
            let panics = counted(caught.count, "panic");
            let is_all = caught.count == caught.first.len() as u64;
            let which = if is_all { "" } else { ". The first at each place" };
            let heading = format!("{lead} {panics} that something else caught{which}");
            self.panics(&heading, &caught.first);
        }
    }

    pub(super) fn panics(&mut self, heading: &str, panics: &[CaughtPanic]) {
        let mut text = String::new();
        for CaughtPanic { place, message } in panics {
            let message = indent(&self.folded(message.trim_end()));
            text += &format!("{}:\n{message}\n", Cause::Panic(place.clone()));
        }
        self.quote_under(heading, text.trim_end());
    }

    /// Blames `assume` for a poisoned lock, unless the failure is a panic that could have poisoned it.
    fn poisoned_lock(&mut self, found: &Counterexample) {
        let is_poisoned = |failure: &Failure| {
            let says_so = |text: &str| text.contains("PoisonError") || text.contains("poisoned");
            says_so(&failure.message) || failure.caught.first.iter().any(|it| says_so(&it.message))
        };
        let has_panicked = matches!(found.failure.cause, Cause::Panic(_));
        let is_met = is_poisoned(&found.failure)
            || (!has_panicked && found.log.others.iter().any(is_poisoned));
        let assumes = &self.summary.incidents.assumes;
        if is_met && !assumes.is_empty() {
            let places: Vec<String> = assumes.iter().map_to_vec(|place| place.to_string());
            self.paragraphs.push(format!(
                "The likely cause of the poisoned lock is `assume` at {}.\n\
                 It discards a case by unwinding, so call it before the lock is taken.",
                places.join(" or ")
            ));
        }
    }

    fn exhausted(&mut self, budget: ShrinkBudget) {
        let (amount, setting) = match budget {
            ShrinkBudget::Calls(calls) => (counted(calls, "call"), "max_shrink_calls"),
            ShrinkBudget::Time(time) => (format!("{time:?}"), "max_shrink_time"),
        };
        self.paragraphs.push(format!(
            "Shrinking ran out of its budget of {amount}, so this is only the smallest case so far.\n\
             Raise `Config::{setting}` to go further."
        ));
    }
}

/// The cause of `failure`, and as much of its message as fits in a line.
pub(crate) fn in_one_line(failure: &Failure) -> String {
    let Failure { cause, message, .. } = failure;
    match message.split_whitespace().collect_vec().join(" ") {
        words if words.is_empty() => cause.to_string(),
        words => format!("{cause}: {}", escape_controls(&cut_line(&words, ONE_LINE))),
    }
}
