//! The text of a report: its first line, which paragraphs follow, and its last lines.

use std::{mem, slice};

use super::writer::{ReportWriter, indent};
use super::{CaseSource, Conclusion, Counterexample, OtherKind, Summary, table};
use crate::loops::Loops;
use crate::output::terminal::{Palette, Style};
use crate::output::text::{counted, escape_controls};
use crate::runner::case::Cause;

impl Summary {
    pub(crate) fn render(&self, palette: Palette) -> String {
        if let Some(text) = &self.rendered {
            return text.clone();
        }
        let mut writer =
            ReportWriter { summary: self, palette, paragraphs: Vec::new(), has_cut: false };
        match &self.conclusion {
            Conclusion::Passed => writer.passed(),
            Conclusion::Failed(found) => writer.failed(found),
            Conclusion::GaveUp => writer.gave_up(),
            Conclusion::TooRare(classes) => writer.too_rare(classes),
            Conclusion::GeneratorPanicked(failure) => {
                writer.headline(Style::Bad, "could not be tested", "");
                writer.failure("Its generator", failure);
            }
            Conclusion::Error(problem) => {
                writer.headline(Style::Bad, "could not be tested", "");
                let problem = writer.quote(problem);
                writer.paragraphs.push(problem);
            }
        }
        writer.scores();
        writer.footer(&self.saved, &self.command, self.caller());
        if let Some(OtherKind { found, saved, command }) = &self.other_kind {
            let heading =
                "The error that was found first is of another kind. Its smallest case is:";
            writer.paragraphs.push(palette.paint(Style::Bad, heading));
            writer.counterexample(found);
            writer.footer(saved, command, None);
        }
        writer.paragraphs.join("\n\n")
    }

    /// A line that says which check this is, where nothing else in the report does.
    fn caller(&self) -> Option<String> {
        let (place, ordinal) = self.caller?;
        let lacks_place = match &self.conclusion {
            Conclusion::Passed => return None,
            Conclusion::Failed(found) => !matches!(found.failure.cause, Cause::Panic(Some(_))),
            _ => false,
        };
        match ordinal {
            1 => lacks_place.then(|| format!("Checked at {place}")),
            _ => Some(format!("Checked at {place}, as check {ordinal} of the test")),
        }
    }
}

impl ReportWriter<'_> {
    fn cases(&self) -> String {
        let cases = counted(self.summary.cases, "case");
        match self.summary.discards.total() {
            0 => cases,
            discards => format!("{cases}, with {}", counted(discards, "discard")),
        }
    }

    fn passed(&mut self) {
        self.headline(Style::Good, "passed", &format!(" {}", self.cases()));
        self.coverage(&[]);
        self.caught("It met", &self.summary.incidents.caught);
    }

    fn coverage(&mut self, too_rare: &[String]) {
        if !self.summary.coverage.is_empty() {
            self.paragraphs.push(indent(&table::render(self.summary, too_rare, self.palette)));
        }
    }

    fn scores(&mut self) {
        let mut lines = Vec::new();
        for (label, score) in &self.summary.scores.0 {
            lines.push(match &**label {
                "" => format!("Best score: {score:?}"),
                _ => format!("Best score for {label:?}: {score:?}"),
            });
        }
        if !lines.is_empty() {
            self.paragraphs.push(lines.join("\n"));
        }
    }

    fn too_rare(&mut self, classes: &[String]) {
        self.headline(Style::Bad, "has insufficient coverage", &format!(" after {}", self.cases()));
        self.coverage(classes);
    }

    fn gave_up(&mut self) {
        self.headline(Style::Bad, "gave up", &format!(" after {}", self.cases()));
        let drawn = self.summary.cases + self.summary.discards.total();
        let culprits = self.summary.discards.worst_first().iter().map_to_vec(|culprit| {
            let rate = 100.0 * culprit.count as f64 / drawn as f64;
            let drawn = counted(drawn, "case");
            format!(
                "`{}` at {} discarded {rate:.1}% of the {drawn} drawn",
                culprit.by, culprit.place
            )
        });
        self.paragraphs.push(indent(&culprits.join("\n")));
        let advice = "Draw values that are valid by construction, or raise \
                      `Config::max_discard_ratio`.";
        self.paragraphs.push(advice.to_owned());
    }

    fn failed(&mut self, found: &Counterexample) {
        let steps = counted(found.log.steps, "shrink step");
        let and_steps =
            if found.log.steps > 0 { format!(", after {steps}") } else { String::new() };
        let detail = match found.source {
            CaseSource::Drawn => {
                format!(" after {} and {steps}", counted(self.summary.cases, "case"))
            }
            CaseSource::Example(index) => format!(" on its example {}", index + 1),
            CaseSource::Saved => format!(" again on a saved case{and_steps}"),
            CaseSource::Replayed => format!(" on the replayed case{and_steps}"),
            CaseSource::Hung => " on a case that hangs".to_owned(),
            CaseSource::Aborting => " on a case that aborts".to_owned(),
        };
        self.headline(Style::Bad, "failed", &detail);
        self.counterexample(found);
        if let Some(panic) = &self.summary.incidents.in_drop {
            let heading = "The `Drop` of a value that was made only to be shrunk or shown";
            self.panics(heading, slice::from_ref(panic));
        }
        if let CaseSource::Aborting = found.source {
            let advice = "Set HH_ISOLATE=1 to have the case shrunk, and the other tests go on.";
            self.paragraphs.push(advice.to_owned());
        }
    }

    fn footer(&mut self, saved: &Option<String>, command: &Option<String>, caller: Option<String>) {
        let mut lines = Vec::new();
        if mem::take(&mut self.has_cut) {
            lines.push("Long text was cut. Set HH_FULL=1 to see it whole.".to_owned());
        }
        if let Some(caller) = caller {
            lines.push(caller);
        }
        if let Some(file) = saved {
            lines.push(format!("Saved in {}", escape_controls(file)));
        }
        if let Some(command) = command {
            if let Some(caveat) = self.summary.command_caveat {
                lines.push(caveat.to_owned());
            }
            let command = self.palette.paint(Style::Strong, &escape_controls(command));
            lines.push(format!("Replay it with:\n{}", indent(&command)));
        }
        if !lines.is_empty() {
            self.paragraphs.push(lines.join("\n"));
        }
    }
}
