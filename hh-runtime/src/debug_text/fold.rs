//! Folding runs of equal items, which shrinking makes many of: `[0; 2000, 200, 0; 2095]`.

use std::mem;

use super::lexer::Lexemes;

/// A run is folded only if it has this many items, and this many bytes with its commas.
const FEWEST_ITEMS: usize = 4;
const FEWEST_BYTES: usize = 48;
/// Each level copies the text inside it, so text that is nested deeper than this is not folded.
const MOST_LEVELS: usize = 64;
const SEPARATOR: &str = ", ";

/// Text that is written item by item. Equal items in a row are held back and counted.
#[derive(Default)]
struct OpenList {
    /// The finished items, each followed by a separator.
    text: String,
    /// The item that is being repeated, and how often it has come.
    repeated: String,
    count: usize,
    /// The item so far, and how many round or curly brackets are open in it.
    item: String,
    open_brackets: u32,
}

/// Folds the runs in the lists and the strings of `text`. It is left as it is unless its square
/// brackets match.
pub(crate) fn fold_runs(text: &str) -> String {
    let (mut list, mut enclosing) = (OpenList::default(), Vec::new());
    let mut lexemes = Lexemes(text);
    while let Some(lexeme) = lexemes.next() {
        match lexeme.as_bytes()[0] {
            b'[' if enclosing.len() == MOST_LEVELS => return text.to_owned(),
            b'[' => enclosing.push(mem::take(&mut list)),
            b']' => {
                let Some(outer) = enclosing.pop() else { return text.to_owned() };
                list.end_item();
                list.end_run();
                let inner = mem::replace(&mut list, outer).text;
                list.item += &format!("[{}]", &inner[..inner.len() - SEPARATOR.len()]);
            }
            b',' if list.open_brackets == 0
                && !enclosing.is_empty()
                && lexemes.0.starts_with(' ') =>
            {
                lexemes.next();
                list.end_item();
            }
            b'"' if lexeme.len() > FEWEST_BYTES && lexeme.ends_with('"') => {
                fold_string(&lexeme[1..lexeme.len() - 1], &mut list.item);
            }
            first => {
                match first {
                    b'(' | b'{' => list.open_brackets += 1,
                    b')' | b'}' => list.open_brackets = list.open_brackets.saturating_sub(1),
                    _ => {}
                }
                list.item.push_str(lexeme);
            }
        }
    }
    if enclosing.is_empty() { list.item } else { text.to_owned() }
}

impl OpenList {
    fn end_item(&mut self) {
        if self.item != self.repeated {
            self.end_run();
            mem::swap(&mut self.item, &mut self.repeated);
        }
        self.count += 1;
        self.item.clear();
    }

    fn end_run(&mut self) {
        let count = mem::take(&mut self.count);
        let item = format!("{}{SEPARATOR}", self.repeated);
        self.text += &if count >= FEWEST_ITEMS && count * item.len() >= FEWEST_BYTES {
            format!("{}; {count}{SEPARATOR}", self.repeated)
        } else {
            item.repeat(count)
        };
    }
}

/// Writes the string that has `inside` between its quotes, as in `"a" * 2000 + "bc"`.
fn fold_string(mut inside: &str, out: &mut String) {
    let (mut parts, mut plain) = (Vec::new(), String::new());
    while let Some(character) = first_character(inside) {
        let rest = inside.trim_start_matches(character);
        let run = &inside[..inside.len() - rest.len()];
        if run.len() < FEWEST_BYTES {
            plain.push_str(run);
        } else {
            if !plain.is_empty() {
                parts.push(format!("\"{}\"", mem::take(&mut plain)));
            }
            parts.push(format!("\"{character}\" * {}", run.len() / character.len()));
        }
        inside = rest;
    }
    if !plain.is_empty() {
        parts.push(format!("\"{plain}\""));
    }
    out.push_str(&parts.join(" + "));
}

/// The first character inside a string literal, or the escape that spells it.
fn first_character(inside: &str) -> Option<&str> {
    let len = match inside.as_bytes() {
        [b'\\', b'u', b'{', ..] => inside.find('}').map_or(2, |end| end + 1),
        [b'\\', b'x', b'0'..=b'f', b'0'..=b'f', ..] => 4,
        [b'\\', 0..=0x7F, ..] => 2,
        _ => inside.chars().next()?.len_utf8(),
    };
    Some(&inside[..len])
}

#[cfg(test)]
mod tests {
    use super::fold_runs;

    #[test]
    fn runs_are_folded_at_every_level() {
        let mut rows = vec![(7, vec![0; 30]); 9];
        rows[8].1[20] = 1;
        let folded = "[(7, [0; 30]); 8, (7, [0; 20, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0])]";
        assert_eq!(fold_runs(&format!("{rows:?}")), folded);
        let text = format!("x{}é\\{}", "a".repeat(99), "\u{1}".repeat(20));
        assert_eq!(fold_runs(&format!("{text:?}")), r#""x" + "a" * 99 + "é\\" + "\u{1}" * 20"#);
    }

    #[test]
    fn nothing_else_changes() {
        let zeros = "0, ".repeat(40);
        let quoted = format!("[\"[{zeros}]\", '[', [], [[]], [, a, ]]");
        for text in [format!("({zeros})"), format!("[{zeros}"), format!("[{zeros}0]]"), quoted] {
            assert_eq!(fold_runs(&text), text);
        }
    }
}
