//! Ending a test with its report: printing it, and panicking as `should_panic` needs.

use std::{env, panic, thread};

use super::failure::in_one_line;
use super::{Conclusion, Counterexample, Incidents, Summary};
use crate::output::terminal::Palette;
use crate::panics::{self, CaughtPanics};
use crate::runner::case::{Cause, Failure, is_inside_property};
use crate::runner::test::ShouldPanic;

impl Summary {
    /// Prints what there is to say, and fails the test unless the run passed.
    pub(crate) fn conclude(self) {
        let passed = matches!(self.conclusion, Conclusion::Passed);
        let has_figures = !self.coverage.is_empty() || !self.scores.0.is_empty();
        if passed && !has_figures && self.incidents.caught.count == 0 {
            return;
        }
        // Inside another property, it is that one's report that quotes this.
        if is_inside_property() {
            panics::pass_on(self.incidents.caught.clone());
        } else {
            if !passed && env::var_os("NEXTEST").is_some() {
                eprintln!("\n{}", self.line_for_nextest());
            }
            if !self.is_payload_printed {
                eprintln!("\n{}", self.render(Palette::for_stderr()));
            }
        }
        let payload = match (&self.conclusion, self.should_panic) {
            (Conclusion::Passed, _) => return,
            (_, ShouldPanic::No) => self.render(Palette::Plain),
            (Conclusion::Failed(_), _) | (_, ShouldPanic::ByText) => self.into_text_to_match(),
            // Such a test fails by returning.
            (_, ShouldPanic::OnCounterexample) => {
                return eprintln!("\nThat is no counterexample, which `should_panic` asks for.");
            }
        };
        // With no operating system nothing was printed, and only a panic hook can show the report.
        if cfg!(target_os = "unknown") {
            panic!("{payload}");
        }
        // `panic!` would print the report again, and a backtrace of the runner after it.
        panic::resume_unwind(Box::new(payload));
    }

    /// Nextest takes a failure's message from the last line that starts as a panic's does.
    fn line_for_nextest(&self) -> String {
        let what = match &self.conclusion {
            Conclusion::Failed(found) => format!("the property {}", in_one_line(&found.failure)),
            Conclusion::GeneratorPanicked(panic) => format!("the generator {}", in_one_line(panic)),
            Conclusion::Error(problem) => problem.lines().next().unwrap_or_default().to_owned(),
            _ => self.render(Palette::Plain).lines().next().unwrap_or_default().to_owned(),
        };
        let place = self.caller.map(|(place, _)| place.to_string()).unwrap_or_default();
        let thread = thread::current();
        format!("thread '{}' panicked at {place}: {what}", thread.name().unwrap_or("<unnamed>"))
    }

    /// The text in which `should_panic` looks for what it expects. It has the message and the values
    /// as they were written, and lacks whatever could match by accident, such as the test's own name.
    fn into_text_to_match(mut self) -> String {
        (self.test, self.seed, self.saved, self.command) = (None, None, None, None);
        (self.caller, self.incidents) = (None, Incidents::default());
        self.scores.0.clear();
        let mut as_written = String::new();
        match &mut self.conclusion {
            Conclusion::Failed(found) => strip_counterexample(found, &mut as_written),
            Conclusion::GeneratorPanicked(failure) => strip_failure(failure, &mut as_written),
            _ => {}
        }
        if let Some(other) = &mut self.other_kind {
            (other.saved, other.command) = (None, None);
            strip_counterexample(&mut other.found, &mut as_written);
        }
        self.render(Palette::Plain) + &as_written
    }
}

fn strip_counterexample(found: &mut Counterexample, as_written: &mut String) {
    found.log.others.clear();
    found.log.skipped = None;
    strip_failure(&mut found.failure, as_written);
    for (name, value) in &found.values.0 {
        *as_written += &format!("\n{name} = {value}");
    }
}

fn strip_failure(failure: &mut Failure, as_written: &mut String) {
    (failure.backtrace, failure.caught) = (None, CaughtPanics::default());
    if let Cause::Panic(place) = &mut failure.cause {
        *place = None;
    }
    *as_written += &format!("\n\n{}", failure.message);
}
