//! Breaking a long line of `Debug` text at its brackets. Only white space changes.
//!
//! `{:#?}` would not do: it gives each number a line of its own, and the sides of a failed assertion
//! are already text.

const INDENT: &str = "    ";
/// Brackets round no more than this stay on one line, wherever it starts.
const SHORT_GROUP: usize = 40;
/// A list whose items are no longer than this fills its lines.
const SHORT_ITEM: usize = 24;
/// What lies deeper stays on one line, or a long chain would be mostly indentation.
const MOST_LEVELS: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// The length of line to aim for. Text is broken only between items, so some lines are longer.
    pub(super) width: usize,
    /// Whether short items share a line.
    pub(super) fills: bool,
}

/// A pair of brackets.
#[derive(Default)]
struct Group {
    open: usize,
    close: usize,
    /// The places of its own separators.
    commas: Vec<usize>,
    /// Whether it or a group inside it has any.
    has_items: bool,
}

/// A group that is being written over several lines.
struct Broken<'g> {
    close: usize,
    commas: &'g [usize],
    fills: bool,
}

impl Layout {
    /// Text that has several lines already, or brackets that do not match, is left as it is.
    pub(super) fn apply(self, text: &str) -> String {
        let chars: Vec<char> = text.chars().collect();
        let is_long_line = chars.len() > self.width && !chars.contains(&'\n');
        match is_long_line.then(|| groups(&chars)).flatten() {
            Some(groups) => self.write(&chars, &groups),
            None => text.to_owned(),
        }
    }

    fn write(self, chars: &[char], groups: &[Group]) -> String {
        let mut groups = groups.iter().peekable();
        let mut broken: Vec<Broken<'_>> = Vec::new();
        let (mut page, mut at) = (Page::default(), 0);
        while at < chars.len() {
            if broken.pop_if(|group| group.close == at).is_some() {
                page.new_line(broken.len());
            }
            page.push(chars[at]);
            if let Some(group) = groups.next_if(|group| group.open == at) {
                if broken.len() < MOST_LEVELS && self.breaks(group, chars, page.column) {
                    let fills = self.fills && chars[at] != '(' && group.has_short_items(chars);
                    broken.push(Broken { close: group.close, commas: &group.commas, fills });
                    page.new_line(broken.len());
                    at += usize::from(chars[at + 1] == ' ');
                }
            } else if let Some(group) = broken.last_mut()
                && let Some(later) = group.commas.strip_prefix(&[at])
            {
                group.commas = later;
                let next_item = later.first().unwrap_or(&group.close) - at;
                if !group.fills || page.column + next_item > self.width {
                    page.new_line(broken.len());
                    at += 1;
                }
            }
            at += 1;
        }
        page.text
    }

    fn breaks(self, group: &Group, chars: &[char], column: usize) -> bool {
        let len = group.close - group.open;
        // In `Some([..])`, the inner brackets are enough.
        let is_wrapper = chars[group.open] == '(' && group.commas.is_empty();
        group.has_items && !is_wrapper && len > SHORT_GROUP && column + len >= self.width
    }
}

impl Group {
    fn has_short_items(&self, chars: &[char]) -> bool {
        let starts = [self.open].into_iter().chain(self.commas.iter().map(|comma| comma + 1));
        let ends = self.commas.iter().chain([&self.close]);
        let has_fields = chars[self.open + 1] == ' ';
        !has_fields && starts.zip(ends).all(|(start, end)| end - start <= SHORT_ITEM + 1)
    }
}

#[derive(Default)]
struct Page {
    text: String,
    column: usize,
}

impl Page {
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

/// The groups in the order in which they open, if all brackets match.
fn groups(chars: &[char]) -> Option<Vec<Group>> {
    let (mut groups, mut open) = (Vec::<Group>::new(), Vec::<usize>::new());
    let mut at = 0;
    while at < chars.len() {
        match chars[at..] {
            ['"', ..] => at = closing_quote(chars, at)?,
            ['\'', '\\', _, '\'', ..] => at += 3,
            ['\'', _, '\'', ..] => at += 2,
            ['(' | '[' | '{', ..] => {
                open.push(groups.len());
                groups.push(Group { open: at, ..Group::default() });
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
        at += 1;
    }
    open.is_empty().then_some(groups)
}

fn closing_quote(chars: &[char], opening: usize) -> Option<usize> {
    let mut at = opening + 1;
    while *chars.get(at)? != '"' {
        at += if chars[at] == '\\' { 2 } else { 1 };
    }
    Some(at)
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
