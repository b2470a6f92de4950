//! How the lengths or the branches that one generator drew are spread.

use std::fmt::Write;

use crate::output::text::{bar, counted};
use crate::trace::{Place, SurveyedDraw};

/// The draws of one generator.
pub(super) struct Spread {
    /// The first draw, with the greatest value of any. It is fixed if all are, to one length.
    greatest: SurveyedDraw,
    /// For each branch; or for the lengths of each number of bits.
    counts: Vec<u64>,
    total: u64,
}

/// Counts `draw` in its generator's spread, which is added if it is new.
pub(super) fn count(spreads: &mut Vec<Spread>, draw: &SurveyedDraw) {
    let is_list = draw.branches == 0;
    // What the library's own generators are made of would mean nothing to the user.
    if (!is_list || matches!(draw.name, "vec" | "string")) && is_in_library(draw.place) {
        return;
    }
    let mut at = 0;
    while at < spreads.len() && !spreads[at].is_for(draw) {
        at += 1;
    }
    if at == spreads.len() {
        let mut counts = Vec::new();
        while !is_list && !branch_name(draw.name, counts.len()).is_empty() {
            counts.push(0);
        }
        spreads.push(Spread { greatest: *draw, counts, total: 0 });
    }
    let spread = &mut spreads[at];
    let row =
        if is_list { (usize::BITS - draw.value.leading_zeros()) as usize } else { draw.value };
    while spread.counts.len() <= row || spread.counts.len() < draw.branches {
        spread.counts.push(0);
    }
    spread.counts[row] += 1;
    spread.total += 1;
    spread.greatest.is_fixed &= draw.is_fixed && draw.value == spread.greatest.value;
    spread.greatest.value = spread.greatest.value.max(draw.value);
}

impl Spread {
    fn is_for(&self, draw: &SurveyedDraw) -> bool {
        self.greatest.place == draw.place && self.greatest.name == draw.name
    }

    /// Adds an empty line, a heading, and a bar for each branch or each range of lengths.
    pub(super) fn render(&self, text: &mut String) {
        let SurveyedDraw { place, name, branches, is_fixed, .. } = self.greatest;
        if is_fixed || (branches > 0 && self.counts.len() == 1) {
            return;
        }
        let draws = counted(self.total, "draw");
        let _ = if branches > 0 {
            writeln!(text, "\nBranches at {place}, in {draws}:")
        } else if is_in_library(place) {
            writeln!(text, "\nLengths of `{}`, in {draws}:", without_paths(name))
        } else {
            writeln!(text, "\nLengths of `{name}` at {place}, in {draws}:")
        };
        let (mut first, mut width) = (0, 0);
        while branches == 0 && self.counts[first] == 0 {
            first += 1;
        }
        for row in first..self.counts.len() {
            width = width.max(self.label(row).0.chars().count());
        }
        for row in first..self.counts.len() {
            let share = self.counts[row] as f64 / self.total as f64;
            let (label, line) = self.label(row);
            let _ = write!(text, "    {label:width$}  {:5.1}%  {}", 100.0 * share, bar(share));
            if branches > 0 && self.counts[row] == 0 {
                let _ = write!(text, "  never taken: {}:{line}", place.file());
            }
            text.push('\n');
        }
    }

    /// What a row is called, and the line that it stands for.
    fn label(&self, row: usize) -> (String, String) {
        let SurveyedDraw { place, name, value, branches, .. } = self.greatest;
        if branches == 0 {
            let (least, most) = ((1 << row) / 2, value.min((1 << row) - 1));
            let label =
                if least == most { least.to_string() } else { format!("{least} to {most}") };
            return (label, String::new());
        }
        let entry = branch_name(name, row);
        let (line, name) = entry.split_once(' ').unwrap_or((entry, ""));
        let label = match (line, name) {
            ("", "") => format!("branch {}", row + 1),
            (_, "") => format!("branch {}, line {line}", row + 1),
            _ => name.to_owned(),
        };
        (label, if line.is_empty() { place.line().to_string() } else { line.to_owned() })
    }
}

fn branch_name(names: &str, index: usize) -> &str {
    names.split(',').nth(index).unwrap_or_default()
}

fn is_in_library(place: Place) -> bool {
    // What follows the crate's `src` in the path of this file is as long on every platform.
    place.file().starts_with(&file!()[..file!().len() - "runner/observe/spread.rs".len()])
}

/// `Vec<String>` for `alloc::vec::Vec<alloc::string::String>`.
fn without_paths(name: &str) -> String {
    let (mut short, mut start_of_path) = (String::new(), 0);
    for c in name.chars() {
        if c == ':' {
            short.truncate(start_of_path);
            continue;
        }
        short.push(c);
        if !c.is_alphanumeric() && c != '_' {
            start_of_path = short.len();
        }
    }
    short
}
