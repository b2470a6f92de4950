//! The paragraph that shows a case.

use super::layout::Layout;
use super::writer::{ONE_LINE, ReportWriter, indent};
use crate::debug_text::Lexemes;
use crate::output::terminal::Style;
use crate::runner::parameters::Parameters;

pub(super) const VALUES: Layout = Layout { width: ONE_LINE, fills: true };
/// A value's lines are full ones, so it is allowed fewer than other text.
const MOST_LINES: usize = 60;
const MOST_CODE_POINTS: usize = 24;
const CODE_POINTS_IN_A_LINE: usize = 6;
/// What comes before the commands in the `Debug` text of `Steps`.
const COMMANDS: &str = ", commands: [";

impl ReportWriter<'_> {
    /// Shows `values`, less the commands that `notes` list.
    pub(super) fn values(&mut self, values: &Parameters, notes: &[String]) {
        let mut lines = Vec::new();
        for (name, value) in &values.0 {
            let name = self.palette.paint(Style::Strong, name);
            let value = self.folded(&without_noted_commands(value.trim_matches('\n'), notes));
            let text = if value.contains('\n') {
                format!("{name} =\n{}", self.quote(&value))
            } else {
                format!("{name} = {}", self.fit(&VALUES.apply(&value), MOST_LINES))
            };
            lines.push(text);
        }
        if !lines.is_empty() {
            if let Some(named) = code_points(values) {
                lines.push(named);
            }
            self.paragraphs.push(indent(&lines.join("\n")));
        }
    }
}

/// Replaces the commands at the start of each `Steps` that the notes give in full, numbered.
///
/// `Steps` cannot leave them out itself, as its text is what a saved failure is checked against.
fn without_noted_commands(mut text: &str, notes: &[String]) -> String {
    let mut shown = String::new();
    while let Some((before, after)) = text.split_once(COMMANDS) {
        shown = shown + before + COMMANDS;
        text = after;
        let mut noted = 0;
        for note in notes {
            let next = if noted == 0 { Some(text) } else { text.strip_prefix(", ") };
            if let Some(command) = note.trim_start().strip_prefix(&*format!("{}. ", noted + 1))
                && let Some(rest) = next.and_then(|next| next.strip_prefix(command))
                && rest.starts_with(&[',', ']'][..])
            {
                (noted, text) = (noted + 1, rest);
            }
        }
        match noted {
            0 => {}
            1 => shown += "<step 1 below>",
            _ => shown += &format!("<steps 1 to {noted} below>"),
        }
    }
    shown + text
}

/// Lines that name the characters in the literals of `values` which may look like others, or like
/// nothing. Only ASCII and the letters of Latin-1 are taken to be plain.
fn code_points(values: &Parameters) -> Option<String> {
    let (mut text, mut named) = (String::new(), String::new());
    for (_, value) in &values.0 {
        if value.chars().count() == value.len() {
            continue;
        }
        let mut previous = "";
        for lexeme in Lexemes(value) {
            let is_in_literal = lexeme.starts_with('"') || previous == "'";
            previous = lexeme;
            if !is_in_literal {
                continue;
            }
            for c in lexeme.chars() {
                let is_plain = c.is_ascii() || (('À'..='ÿ').contains(&c) && c.is_alphabetic());
                if is_plain || named.contains(c) {
                    continue;
                }
                text += match named.chars().count() {
                    0 => "where ",
                    MOST_CODE_POINTS => return Some(text + ", …"),
                    count if count % CODE_POINTS_IN_A_LINE == 0 => ",\n      ",
                    _ => ", ",
                };
                text += &format!("{c:?} is U+{:04X}", u32::from(c));
                named.push(c);
            }
        }
    }
    (!text.is_empty()).then_some(text)
}
