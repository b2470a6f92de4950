//! The calls of a run as text, with the threads side by side and time running down the page.

use std::collections::BTreeMap;
use std::fmt::Debug;

use super::call::Call;
use crate::debug_text::bounded;

/// Longer text goes on in the next row, so that the threads stay beside each other.
const MOST_COLUMN_WIDTH: usize = 44;
/// Fills the column of a thread whose command has started and not yet returned.
const UNDER_WAY: &str = " :";

/// The start of a call, or its return, or both if nothing came between them.
struct CallEdge {
    thread: usize,
    text: String,
    is_left_under_way: bool,
}

pub(super) fn render<C: Debug, R: Debug>(
    prefix: &[Call<'_, C, R>],
    threads: &[Vec<Call<'_, C, R>>],
) -> String {
    let mut paragraphs = Vec::new();
    if !prefix.is_empty() {
        let lines: Vec<String> = events([prefix]).into_iter().map(|event| event.text).collect();
        paragraphs.push(format!("Before the threads:\n{}", lines.join("\n")));
    }
    if threads.iter().any(|calls| !calls.is_empty()) {
        paragraphs.push(align(&rows(threads.len(), events(threads.iter().map(Vec::as_slice)))));
    }
    paragraphs.join("\n\n")
}

/// In order of time.
fn events<'a, C: Debug + 'a, R: Debug + 'a>(
    threads: impl IntoIterator<Item = &'a [Call<'a, C, R>]>,
) -> Vec<CallEdge> {
    let mut by_time = BTreeMap::new();
    for (thread, calls) in threads.into_iter().enumerate() {
        let mut add = |time, text, is_left_under_way| {
            by_time.insert(time, CallEdge { thread, text, is_left_under_way });
        };
        for Call { command, handle, started, returned } in calls {
            let start = format!("{handle:?} {}", bounded(command));
            match returned {
                None => add(*started, format!("{start} panicked"), false),
                Some((time, result)) if *time == started + 1 => {
                    add(*started, format!("{start} -> {}", bounded(result)), false);
                }
                Some((time, result)) => {
                    add(*started, start, true);
                    add(*time, format!(" -> {}", bounded(result)), false);
                }
            }
        }
    }
    by_time.into_values().collect()
}

/// A row of headings, and then a row for each line of each event.
fn rows(threads: usize, events: Vec<CallEdge>) -> Vec<Vec<String>> {
    let mut rows = vec![(1..=threads).map(|number| format!("Thread {number}")).collect()];
    let mut background = vec![String::new(); threads];
    for CallEdge { thread, text, is_left_under_way } in events {
        for line in text.lines() {
            for part in line.chars().collect::<Vec<char>>().chunks(MOST_COLUMN_WIDTH) {
                let mut row = background.clone();
                row[thread] = part.iter().collect();
                rows.push(row);
            }
        }
        background[thread] = if is_left_under_way { UNDER_WAY } else { "" }.to_owned();
    }
    rows
}

fn align(rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(0, Ord::max);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
        cells.collect::<Vec<_>>().join(" | ").trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
