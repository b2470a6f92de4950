//! Making the user's text safe and short enough to print.

use crate::loops::Loops;

const BAR_WIDTH: usize = 20;

/// Spells out every character that could drive a terminal or reorder a line. Tabs and line feeds stay.
pub(crate) fn escape_controls(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        let reorders = matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if reorders || (c.is_control() && c != '\n' && c != '\t') {
            safe += &if c == '\r' { r"\r".to_owned() } else { format!(r"\u{{{:x}}}", c as u32) };
        } else {
            safe.push(c);
        }
    }
    safe
}

/// Takes the middle out of a line of more than `most` characters.
pub(crate) fn cut_line(line: &str, most: usize) -> String {
    let count = line.chars().count();
    if count <= most {
        return line.to_owned();
    }
    let (head, tail) = (most - most / 4, most / 4);
    let (start, _) = split_after(line, head);
    let (_, end) = split_after(line, count - tail);
    format!("{start} … {} cut … {end}", counted((count - most) as u64, "character"))
}

/// The first `count` characters of `text`, and the rest.
fn split_after(text: &str, count: usize) -> (&str, &str) {
    let mut rest = text.chars();
    for _ in 0..count {
        rest.next();
    }
    text.split_at(text.len() - rest.as_str().len())
}

/// Takes the middle out of a text of more than `most_lines`, and out of each long line.
pub(crate) fn cut(text: &str, most_lines: usize, most_characters: usize) -> String {
    let lines: Vec<&str> = text.split('\n').collect_vec();
    let gap = most_lines / 2..lines.len().saturating_sub(most_lines / 2);
    let mut kept = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        if !gap.contains(&index) {
            kept.push(cut_line(line, most_characters));
        } else if index == gap.start {
            kept.push(format!("… {} cut …", counted(gap.len() as u64, "line")));
        }
    }
    kept.join("\n")
}

/// A bar that is filled to `share`, which is from 0 to 1.
pub(crate) fn bar(share: f64) -> String {
    let filled = ((share * BAR_WIDTH as f64).round() as usize).min(BAR_WIDTH);
    "█".repeat(filled) + &"·".repeat(BAR_WIDTH - filled)
}

/// "1 case", "10,000 cases".
pub(crate) fn counted(count: u64, noun: &str) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    format!("{text} {noun}{}", if count == 1 { "" } else { "s" })
}
