//! The text of a report.

use super::layout::Layout;
use super::{
    CaseSource, Conclusion, Counterexample, ShrinkBudget, Summary, backtrace, diff, table,
};
use crate::output::terminal::{Palette, Style};
use crate::output::text::{counted, cut, cut_line, escape_controls};
use crate::runner::case::{Cause, Failure};
use crate::runner::parameters::Parameters;

const MOST_LINES: usize = 120;
const MOST_CHARACTERS: usize = 1_000;
const ONE_LINE: usize = 100;
const VALUES: Layout = Layout { width: ONE_LINE, fills: true };
/// A value's lines are full ones, so fewer are enough.
const MOST_LINES_OF_A_VALUE: usize = 60;
const INDENT: &str = "    ";

/// A report being written, as paragraphs.
struct ReportWriter<'s> {
    summary: &'s Summary,
    palette: Palette,
    paragraphs: Vec<String>,
    has_cut: bool,
}

impl Summary {
    pub(crate) fn render(&self, palette: Palette) -> String {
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
        writer.footer();
        writer.paragraphs.join("\n\n")
    }
}

impl ReportWriter<'_> {
    fn headline(&mut self, style: Style, outcome: &str, detail: &str) {
        let Summary { test, seed, .. } = self.summary;
        let test = test.as_ref().map(|name| format!(" `{name}`")).unwrap_or_default();
        let seed = seed.map(|seed| format!(" (seed {seed})")).unwrap_or_default();
        let outcome = self.palette.paint(style, outcome);
        self.paragraphs.push(format!("Property{test} {outcome}{detail}{seed}."));
    }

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
    }

    fn coverage(&mut self, too_rare: &[String]) {
        if !self.summary.coverage.is_empty() {
            self.paragraphs.push(indent(&table::render(self.summary, too_rare, self.palette)));
        }
    }

    fn too_rare(&mut self, classes: &[String]) {
        self.headline(Style::Bad, "has insufficient coverage", &format!(" after {}", self.cases()));
        self.coverage(classes);
    }

    fn gave_up(&mut self) {
        self.headline(Style::Bad, "gave up", &format!(" after {}", self.cases()));
        let drawn = self.summary.cases + self.summary.discards.total();
        let culprits = self.summary.discards.worst_first().into_iter().map(|culprit| {
            let rate = 100.0 * culprit.count as f64 / drawn as f64;
            let drawn = counted(drawn, "case");
            format!(
                "`{}` at {} discarded {rate:.1}% of the {drawn} drawn",
                culprit.by, culprit.place
            )
        });
        self.paragraphs.push(indent(&culprits.collect::<Vec<_>>().join("\n")));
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
        };
        self.headline(Style::Bad, "failed", &detail);
        self.values(&found.values);
        self.failure("It", &found.failure);
        if found.is_flaky {
            let flaky = self.palette.paint(Style::Warning, "flaky");
            self.paragraphs.push(format!(
                "The failure is {flaky}: it did not repeat when the same value was tried again.\n\
                 The property may depend on time, threads, or what earlier cases left behind."
            ));
        }
        if let Some(budget) = found.log.exhausted {
            self.exhausted(budget);
        }
        if !found.log.others.is_empty() {
            let lines: Vec<String> = found.log.others.iter().map(in_one_line).collect();
            self.paragraphs
                .push(format!("Other failures were met:\n{}", indent(&lines.join("\n"))));
        }
    }

    fn values(&mut self, values: &Parameters) {
        let mut lines = Vec::new();
        for (name, value) in &values.0 {
            let name = self.palette.paint(Style::Strong, name);
            let value = value.trim_matches('\n');
            lines.push(if value.contains('\n') {
                format!("{name} =\n{}", self.quote(value))
            } else {
                format!("{name} = {}", self.fit(&VALUES.apply(value), MOST_LINES_OF_A_VALUE))
            });
        }
        if !lines.is_empty() {
            self.paragraphs.push(indent(&lines.join("\n")));
        }
    }

    fn failure(&mut self, subject: &str, failure: &Failure) {
        let Failure { cause, message, backtrace, notes } = failure;
        if message.is_empty() {
            self.paragraphs.push(format!("{subject} {cause}."));
        } else {
            let message = match cause {
                Cause::Err => self.quote(&VALUES.apply(message.trim_end())),
                _ => self.quote(message.trim_end()),
            };
            self.paragraphs.push(format!("{subject} {cause}:\n{message}"));
        }
        if let Cause::Panic(_) = cause
            && let Some(diff) = diff::of_failed_assertion(message, self.palette)
        {
            self.paragraphs.push(format!("Diff (- left, + right):\n{}", indent(&diff)));
        }
        if !notes.is_empty() {
            let notes: Vec<String> = notes.iter().map(|note| VALUES.apply(note)).collect();
            let notes = self.quote(&notes.join("\n"));
            self.paragraphs.push(format!("Notes:\n{notes}"));
        }
        if let Some(backtrace) = backtrace {
            self.paragraphs.push(format!("Its stack backtrace:\n{}", backtrace::render(backtrace)));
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

    fn footer(&mut self) {
        let mut lines = Vec::new();
        if self.has_cut {
            lines.push("Long text was cut. Set HH_FULL=1 to see it whole.".to_owned());
        }
        if let Some(file) = &self.summary.saved {
            lines.push(format!("Saved in {}", escape_controls(file)));
        }
        if let Some(command) = &self.summary.command {
            let command = self.palette.paint(Style::Strong, &escape_controls(command));
            lines.push(format!("Replay it with:\n{INDENT}{command}"));
        }
        if !lines.is_empty() {
            self.paragraphs.push(lines.join("\n"));
        }
    }

    /// The user's text, made safe and short.
    fn fit(&mut self, text: &str, most_lines: usize) -> String {
        if self.summary.full {
            return escape_controls(text);
        }
        let short = cut(text, most_lines, MOST_CHARACTERS);
        self.has_cut |= short != text;
        escape_controls(&short)
    }

    fn quote(&mut self, text: &str) -> String {
        indent(&self.fit(text, MOST_LINES))
    }
}

fn in_one_line(failure: &Failure) -> String {
    let Failure { cause, message, .. } = failure;
    match message.split_whitespace().collect::<Vec<_>>().join(" ") {
        words if words.is_empty() => cause.to_string(),
        words => format!("{cause}: {}", escape_controls(&cut_line(&words, ONE_LINE))),
    }
}

fn indent(text: &str) -> String {
    let shift =
        |line: &str| if line.is_empty() { String::new() } else { format!("{INDENT}{line}") };
    text.split('\n').map(shift).collect::<Vec<_>>().join("\n")
}
