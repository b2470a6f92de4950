//! Breaking a long line of `Debug` text at its brackets. Only white space changes.
//!
//! `{:#?}` would not do: it gives each number a line of its own, and the sides of a failed assertion
//! are already text.

use crate::debug_text::Lexemes;
use crate::loops::Loops;

const INDENT: &str = "    ";
/// Brackets round no more than this stay on one line, wherever it starts.
const SHORT_GROUP: usize = 40;
/// A list whose items are no longer than this fills its lines.
const SHORT_ITEM: usize = 24;
/// What lies deeper stays on one line, or a long chain would be mostly indentation.
const MOST_LEVELS: usize = 16;

/// How long lines of `Debug` text are to be broken.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// The length of line to aim for. Text is broken only between items, so some lines are longer.
    pub(super) width: usize,
    /// Whether short items share a line.
    pub(super) fills: bool,
}

/// A pair of brackets and what lies between them: a group. Places count characters.
#[derive(Default)]
struct Brackets {
    open: usize,
    close: usize,
    /// The places of its own separators.
    commas: Vec<usize>,
    /// Whether it or a group inside it has any.
    has_items: bool,
}

/// A group that is being written over several lines.
struct BrokenBrackets<'g> {
    close: usize,
    commas: &'g [usize],
    fills: bool,
}

impl Layout {
    /// Breaks `text` into lines, unless it has several already or its brackets do not match.
    pub(super) fn apply(self, text: &str) -> String {
        let chars: Vec<char> = text.chars().collect_vec();
        let is_long_line = chars.len() > self.width && !chars.contains(&'\n');
        match is_long_line.then(|| groups(text, &chars)).flatten() {
            Some(groups) => self.write(&chars, &groups),
            None => text.to_owned(),
        }
    }

    fn write(self, chars: &[char], mut groups: &[Brackets]) -> String {
        let mut broken: Vec<BrokenBrackets<'_>> = Vec::new();
        let (mut lines, mut at) = (Lines::default(), 0);
        while at < chars.len() {
            if broken.pop_if(|group| group.close == at).is_some() {
                lines.new_line(broken.len());
            }
            lines.push(chars[at]);
            if let [group, later @ ..] = groups
                && group.open == at
            {
                groups = later;
                if broken.len() < MOST_LEVELS && self.breaks(group, chars, lines.column) {
                    let fills = self.fills && chars[at] != '(' && group.has_short_items(chars);
                    broken.push(BrokenBrackets {
                        close: group.close,
                        commas: &group.commas,
                        fills,
                    });
                    lines.new_line(broken.len());
                    at += usize::from(chars[at + 1] == ' ');
                }
            } else if let Some(group) = broken.last_mut()
                && let [comma, later @ ..] = group.commas
                && *comma == at
            {
                group.commas = later;
                let next_item = later.first().unwrap_or(&group.close) - at;
                if !group.fills || lines.column + next_item > self.width {
                    lines.new_line(broken.len());
                    at += 1;
                }
            }
            at += 1;
        }
        lines.text
    }

    fn breaks(self, group: &Brackets, chars: &[char], column: usize) -> bool {
        let len = group.close - group.open;
        // In `Some([..])`, the inner brackets are enough.
        let is_wrapper = chars[group.open] == '(' && group.commas.is_empty();
        group.has_items && !is_wrapper && len > SHORT_GROUP && column + len >= self.width
    }
}

impl Brackets {
    fn has_short_items(&self, chars: &[char]) -> bool {
        let mut start = self.open;
        for &comma in &self.commas {
            if comma - start > SHORT_ITEM + 1 {
                return false;
            }
            start = comma + 1;
        }
        let has_fields = chars[self.open + 1] == ' ';
        !has_fields && self.close - start <= SHORT_ITEM + 1
    }
}

/// The text written so far, and the length of its last line.
#[derive(Default)]
struct Lines {
    text: String,
    column: usize,
}

impl Lines {
    fn push(&mut self, c: char) {
        self.text.push(c);
        self.column += 1;
    }

    fn new_line(&mut self, level: usize) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
        self.text.push_str(&INDENT.repeat(level));
        self.column = level * INDENT.len();
    }
}

/// The groups in the order in which they open, if all brackets match. `chars` are those of `text`.
fn groups(text: &str, chars: &[char]) -> Option<Vec<Brackets>> {
    let (mut groups, mut open) = (Vec::<Brackets>::new(), Vec::<usize>::new());
    let mut at = 0;
    for lexeme in Lexemes(text) {
        match chars[at..] {
            ['(' | '[' | '{', ..] => {
                open.push(groups.len());
                groups.push(Brackets { open: at, ..Brackets::default() });
            }
            [closer @ (')' | ']' | '}'), ..] => {
                let group = &mut groups[open.pop()?];
                if !matches!((chars[group.open], closer), ('(', ')') | ('[', ']') | ('{', '}')) {
                    return None;
                }
                group.close = at;
                group.has_items |= !group.commas.is_empty();
                if let (true, Some(&outer)) = (group.has_items, open.last()) {
                    groups[outer].has_items = true;
                }
            }
            [',', ' ', ..] if !open.is_empty() => groups[open[open.len() - 1]].commas.push(at),
            _ => {}
        }
        at += lexeme.chars().count();
    }
    open.is_empty().then_some(groups)
}

#[cfg(test)]
mod tests {
    use super::Layout;
    use crate::prelude::*;

    const NARROW: Layout = Layout { width: 44, fills: true };

    #[test]
    fn fields_get_a_line_each_and_short_items_share_one() {
        let text =
            format!("Some(Bag {{ name: \"a, (b\", mark: ']', sizes: {:?} }})", [1_000_000; 6]);
        let expected = "\
Some(Bag {
    name: \"a, (b\",
    mark: ']',
    sizes: [
        1000000, 1000000, 1000000, 1000000,
        1000000, 1000000
    ]
})";
        assert_eq!(NARROW.apply(&text), expected);
    }

    #[test]
    fn what_is_not_debug_text_is_left_alone() {
        let list = format!("{:?}", [0; 30]);
        for text in [format!("{list})"), format!("\"{list}"), format!("\n{list}")] {
            assert_eq!(NARROW.apply(&text), text);
        }
    }

    #[test]
    fn a_deep_chain_takes_few_lines() {
        let chain = "Cons(0, ".repeat(100_000) + "Nil" + &")".repeat(100_000);
        assert!(NARROW.apply(&chain).lines().count() < 60);
    }

    #[test]
    fn only_white_space_changes() {
        let pieces = ["[", "]", "{ ", " }", "(", ")", ", ", ", ", "\"", "'", "\\", "é", "[0, 1]"];
        let texts = gens::vec(gens::element().with(pieces)).with(0..8);
        Config::new().seed(1).cases(5_000).persist(false).check(texts, |pieces| {
            let text = format!("[{0}, {1:?}, {0}]", pieces.concat(), [0; 20]);
            assert_eq!(NARROW.apply(&text).replace([' ', '\n'], ""), text.replace(' ', ""));
        });
    }
}
