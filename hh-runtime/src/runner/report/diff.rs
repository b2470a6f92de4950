//! Showing where the two sides of a failed `assert_eq!` differ.

use super::layout::Layout;
use crate::loops::Loops;
use crate::output::terminal::{Palette, Style};
use crate::output::text::{counted, escape_controls};

/// Sides that are no longer than this are easily compared by eye.
const SHORT: usize = 60;
/// One item a line, so that an insertion leaves the lines after it as they were.
const ITEMS: Layout = Layout { width: SHORT, fills: false };
/// How many equal lines are shown on either side of a change.
const CONTEXT: usize = 2;
/// How far ahead to look for the place where the two sides agree again.
const LOOKAHEAD: usize = 64;
const MOST_LINES: usize = 40;
/// How much of a line is shown, and how much of that comes before its first difference.
const EXCERPT: usize = 80;
const LEAD: usize = 30;

/// Which side of the assertion has a line.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Side {
    Left,
    Right,
    Both,
}

/// The diff, if `message` is that of an `assert_eq!` whose sides are too long to compare by eye.
pub(super) fn of_failed_assertion(message: &str, palette: Palette) -> Option<String> {
    let (heading, sides) = message.split_once("\n  left: ")?;
    let (left, right) = sides.split_once("\n right: ")?;
    let is_worthwhile = left != right && left.len().max(right.len()) > SHORT;
    (heading.contains("`left == right`") && is_worthwhile).then(|| {
        let (left, right) = (ITEMS.apply(left), ITEMS.apply(right));
        render(&align(&lines(&left), &lines(&right)), palette)
    })
}

/// The lines of the text and of the strings in it. Commas go, as the last item of a list has none.
fn lines(text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    for line in text.split('\n') {
        for part in line.strip_suffix(',').unwrap_or(line).split_inclusive("\\n") {
            lines.push(part);
        }
    }
    lines
}

/// Pairs the lines of the two sides. At each difference it skips the fewest lines that bring them
/// back into step. That takes linear time, which an optimal diff does not.
fn align<'t>(mut left: &[&'t str], mut right: &[&'t str]) -> Vec<(Side, &'t str)> {
    let mut aligned = Vec::new();
    while !left.is_empty() || !right.is_empty() {
        let (ours, theirs) = lines_to_skip(left, right);
        if ours + theirs == 0 {
            aligned.push((Side::Both, left[0]));
            (left, right) = (&left[1..], &right[1..]);
        } else {
            for &line in &left[..ours] {
                aligned.push((Side::Left, line));
            }
            for &line in &right[..theirs] {
                aligned.push((Side::Right, line));
            }
            (left, right) = (&left[ours..], &right[theirs..]);
        }
    }
    aligned
}

/// How many lines of each side come before they agree again.
fn lines_to_skip(left: &[&str], right: &[&str]) -> (usize, usize) {
    let agree = |ours: usize, theirs: usize| {
        // One equal line is often chance, as in a list of zeros, unless nothing is skipped.
        let needed = if ours + theirs == 0 { 1 } else { 2 };
        ours <= left.len()
            && theirs <= right.len()
            && left[ours..left.len().min(ours + needed)]
                == right[theirs..right.len().min(theirs + needed)]
    };
    // Between sides of one length, a line has more likely been replaced than moved.
    if left.len() == right.len() && left[0] != right[0] && agree(1, 1) {
        return (1, 1);
    }
    for all in 0..LOOKAHEAD {
        for ours in 0..=all {
            if agree(ours, all - ours) {
                return (ours, all - ours);
            }
        }
    }
    (left.len().min(LOOKAHEAD), right.len().min(LOOKAHEAD))
}

fn render(aligned: &[(Side, &str)], palette: Palette) -> String {
    let shown = worth_showing(aligned);
    let (mut lines, mut index) = (Vec::new(), 0);
    while let Some(&(side, line)) = aligned.get(index) {
        if lines.len() >= MOST_LINES {
            lines.push("  … and more".to_owned());
            break;
        }
        let (margin, text) = line.split_at(depth(line));
        let hidden = shown[index..].iter().take_while_count(|&&is_shown| !is_shown);
        if hidden > 1 {
            lines.push(format!("{margin}  … {} …", counted(hidden as u64, "equal line")));
            index += hidden;
            continue;
        }
        let other = counterpart(aligned, index).unwrap_or_default().trim_start_matches(' ');
        let text = escape_controls(&excerpt(text, other));
        lines.push(match side {
            Side::Left => palette.paint(Style::Bad, &format!("{margin}- {text}")),
            Side::Right => palette.paint(Style::Good, &format!("{margin}+ {text}")),
            Side::Both => format!("{margin}  {text}"),
        });
        index += 1;
    }
    lines.join("\n")
}

fn depth(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// Marks each change, the lines near it, and those that open and close the brackets round it.
fn worth_showing(aligned: &[(Side, &str)]) -> Vec<bool> {
    let mut shown = vec![false; aligned.len()];
    let mut sweep = |is_backwards: bool| {
        let (mut context, mut inside) = (0, 0);
        for step in 0..aligned.len() {
            let index = if is_backwards { aligned.len() - 1 - step } else { step };
            let (side, line) = aligned[index];
            if side != Side::Both {
                (context, inside) = (CONTEXT + 1, depth(line));
            }
            shown[index] |= context > 0 || depth(line) < inside;
            (context, inside) = (context.saturating_sub(1), inside.min(depth(line)));
        }
    };
    sweep(false);
    sweep(true);
    shown
}

/// The line that has the same place in the other side of a change.
fn counterpart<'t>(aligned: &[(Side, &'t str)], index: usize) -> Option<&'t str> {
    let side = aligned[index].0;
    let run_before = |end: usize, side: Side| {
        aligned[..end].iter().rev().take_while_count(|line| line.0 == side)
    };
    let (other, at) = match side {
        Side::Both => return None,
        Side::Left => {
            let after = aligned[index..].iter().take_while_count(|line| line.0 == side);
            (Side::Right, index + after + run_before(index, side))
        }
        Side::Right => {
            (Side::Left, index - run_before(index - run_before(index, side), Side::Left))
        }
    };
    aligned.get(at).filter(|line| line.0 == other).map(|line| line.1)
}

/// Of a long line, the part where it first differs from `other`.
fn excerpt(text: &str, other: &str) -> String {
    let mut theirs = other.chars();
    let common = text.chars().take_while_count(|&ours| theirs.next() == Some(ours));
    let is_long = text.chars().nth(EXCERPT).or(other.chars().nth(EXCERPT)).is_some();
    let mut rest = text.chars();
    let is_cut_before = is_long && common > LEAD && rest.nth(common - LEAD - 1).is_some();
    let dots = |is_cut: bool| if is_cut { "…" } else { "" };
    let kept = format!("{:.EXCERPT$}", rest.as_str());
    format!("{}{kept}{}", dots(is_cut_before), dots(rest.nth(EXCERPT).is_some()))
}

#[cfg(test)]
mod tests {
    use std::fmt::Debug;

    use super::{Palette, of_failed_assertion};

    fn diff<T: Debug>(left: T, right: T) -> String {
        let message =
            format!("assertion `left == right` failed\n  left: {left:?}\n right: {right:?}");
        of_failed_assertion(&message, Palette::Plain).unwrap()
    }

    #[test]
    fn a_change_is_shown_inside_its_brackets() {
        let left: (&str, Vec<u32>) = ("sizes", (0..30).collect());
        let mut right = left.clone();
        right.1.push(7);
        let expected = [
            "  (",
            "      \"sizes\"",
            "      [",
            "          … 28 equal lines …",
            "          28",
            "          29",
            "        + 7",
            "      ]",
            "  )",
        ];
        assert_eq!(diff(left, right), expected.join("\n"));
    }

    #[test]
    fn a_long_string_is_shown_where_it_differs() {
        let (start, end) = ("é".repeat(500), "z".repeat(500));
        let shown = |sign, middle| format!("{sign} …{}{middle}{}…", &start[..60], &end[..49]);
        let found = diff(format!("{start}a{end}"), format!("{start}b{end}"));
        assert_eq!(found, [shown('-', 'a'), shown('+', 'b')].join("\n"));
    }

    #[test]
    fn a_string_is_compared_line_by_line() {
        let text = |third| format!("one\ntwo\n{third}\n{}", "and so on\n".repeat(9));
        assert!(diff(text("three"), text("3")).contains("  two\\n\n- three\\n\n+ 3\\n\n"));
    }
}
