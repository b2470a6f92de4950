//! A report being written, and how it quotes the user's text.

use super::Summary;
use crate::debug_text::fold_runs;
use crate::output::terminal::{Palette, Style};
use crate::output::text::{counted, cut, escape_controls};

const MOST_LINES: usize = 120;
const MOST_CHARACTERS: usize = 1_000;
/// A shorter run of equal lines, such as the rows of a board, is easier to read whole.
const FEWEST_LINES: usize = 16;
/// The length of line to aim for.
pub(super) const ONE_LINE: usize = 100;

/// A report being written, as paragraphs.
pub(super) struct ReportWriter<'s> {
    pub(super) summary: &'s Summary,
    pub(super) palette: Palette,
    pub(super) paragraphs: Vec<String>,
    pub(super) has_cut: bool,
}

impl ReportWriter<'_> {
    pub(super) fn headline(&mut self, style: Style, outcome: &str, detail: &str) {
        let Summary { test, seed, .. } = self.summary;
        let test = test.as_ref().map(|name| format!(" `{name}`")).unwrap_or_default();
        let seed = seed.map(|seed| format!(" (seed {seed})")).unwrap_or_default();
        let outcome = self.palette.paint(style, outcome);
        self.paragraphs.push(format!("Property{test} {outcome}{detail}{seed}."));
    }

    /// Adds a paragraph that quotes `text` under `heading`.
    pub(super) fn quote_under(&mut self, heading: &str, text: &str) {
        let text = self.quote(text);
        self.paragraphs.push(format!("{heading}:\n{text}"));
    }

    pub(super) fn quote(&mut self, text: &str) -> String {
        indent(&self.fit(text, MOST_LINES))
    }

    /// The user's text, made safe and short.
    pub(super) fn fit(&mut self, text: &str, most_lines: usize) -> String {
        if self.summary.full {
            return escape_controls(text);
        }
        let short = cut(text, most_lines, MOST_CHARACTERS);
        self.has_cut |= short != text;
        escape_controls(&short)
    }

    /// `text`, with its runs of equal lines and the runs of equal items in its long lines folded.
    pub(super) fn folded(&self, mut text: &str) -> String {
        if self.summary.full {
            return text.to_owned();
        }
        let mut folded = String::new();
        while !text.is_empty() {
            let line = &text[..text.find('\n').map_or(text.len(), |end| end + 1)];
            let rest = text.trim_start_matches(line);
            let count = (text.len() - rest.len()) / line.len();
            let is_long = line.chars().nth(ONE_LINE).is_some();
            let line = if is_long { &fold_runs(line) } else { line };
            folded += &if count < FEWEST_LINES {
                line.repeat(count)
            } else {
                format!("{line}… {} …\n", counted(count as u64 - 1, "more such line"))
            };
            text = rest;
        }
        folded
    }
}

pub(super) fn indent(text: &str) -> String {
    let mut indented = String::new();
    for line in text.split_inclusive('\n') {
        indented.push_str(if line == "\n" { "" } else { "    " });
        indented.push_str(line);
    }
    indented
}
