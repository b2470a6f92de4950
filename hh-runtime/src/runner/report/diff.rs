//! Showing where the two sides of a failed `assert_eq!` differ.

use super::terminal::{Palette, Style};
use super::text::{counted, cut_line, escape_controls};

/// Sides that are no longer than this are easily compared by eye.
const SHORT: usize = 60;
/// How many equal pieces are shown on either side of a change.
const CONTEXT: usize = 2;
/// How far ahead to look for the place where the two sides agree again.
const LOOKAHEAD: usize = 64;
const MOST_LINES: usize = 40;
const PIECE_WIDTH: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Side {
    Left,
    Right,
    Both,
}

pub(super) fn of_failed_assertion(message: &str, palette: Palette) -> Option<String> {
    let (heading, sides) = message.split_once("\n  left: ")?;
    let (left, right) = sides.split_once("\n right: ")?;
    let is_worthwhile = left != right && left.len().max(right.len()) > SHORT;
    (heading.contains("`left == right`") && is_worthwhile)
        .then(|| render(&align(&pieces(left), &pieces(right)), palette))
}

/// Splits `Debug` text at its items and lines, and what is still long into short stretches.
fn pieces(text: &str) -> Vec<&str> {
    let lines = text.split_inclusive('\n').flat_map(|line| line.split_inclusive("\\n"));
    let mut pieces = Vec::new();
    for mut item in lines.flat_map(|line| line.split(", ")) {
        while let Some((limit, _)) = item.char_indices().nth(SHORT) {
            // Breaking at the first space lets the sides fall into step again after an insertion.
            let (piece, rest) = item.split_at(item[..limit].find(' ').map_or(limit, |at| at + 1));
            pieces.push(piece);
            item = rest;
        }
        pieces.push(item);
    }
    pieces
}

/// At each difference, skips the fewest pieces that bring the sides back into step. That takes
/// linear time, which an optimal diff does not.
fn align<'t>(mut left: &[&'t str], mut right: &[&'t str]) -> Vec<(Side, &'t str)> {
    let mut aligned = Vec::new();
    while !left.is_empty() || !right.is_empty() {
        let mut skips =
            (0..LOOKAHEAD).flat_map(|all| (0..=all).map(move |ours| (ours, all - ours)));
        let agree = |&(ours, theirs): &(usize, usize)| {
            // One equal piece is often chance, as in a list of zeros, unless nothing is skipped.
            let needed = if ours + theirs == 0 { 1 } else { 2 };
            ours <= left.len()
                && theirs <= right.len()
                && left[ours..].iter().take(needed).eq(right[theirs..].iter().take(needed))
        };
        let (ours, theirs) =
            skips.find(agree).unwrap_or((left.len().min(LOOKAHEAD), right.len().min(LOOKAHEAD)));
        if ours + theirs == 0 {
            aligned.push((Side::Both, left[0]));
            (left, right) = (&left[1..], &right[1..]);
        } else {
            aligned.extend(left[..ours].iter().map(|&piece| (Side::Left, piece)));
            aligned.extend(right[..theirs].iter().map(|&piece| (Side::Right, piece)));
            (left, right) = (&left[ours..], &right[theirs..]);
        }
    }
    aligned
}

fn render(aligned: &[(Side, &str)], palette: Palette) -> String {
    let is_near_change = |index: usize| {
        let near = index.saturating_sub(CONTEXT)..aligned.len().min(index + CONTEXT + 1);
        aligned[near].iter().any(|(side, _)| *side != Side::Both)
    };
    let gap = |skipped: u64| format!("  … {} …", counted(skipped, "equal part"));
    let (mut lines, mut skipped) = (Vec::new(), 0);
    for (index, &(side, piece)) in aligned.iter().enumerate() {
        if !is_near_change(index) {
            skipped += 1;
            continue;
        }
        if skipped > 0 {
            lines.push(gap(std::mem::take(&mut skipped)));
        }
        if lines.len() >= MOST_LINES {
            lines.push("  … and more".to_owned());
            break;
        }
        let piece = escape_controls(&cut_line(piece.trim_end_matches('\n'), PIECE_WIDTH));
        lines.push(match side {
            Side::Left => palette.paint(Style::Bad, &format!("- {piece}")),
            Side::Right => palette.paint(Style::Good, &format!("+ {piece}")),
            Side::Both => format!("  {piece}"),
        });
    }
    if skipped > 0 {
        lines.push(gap(skipped));
    }
    lines.join("\n")
}
