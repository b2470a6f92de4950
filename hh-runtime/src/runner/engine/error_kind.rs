//! Telling one error from another by its words, as an `Err` has no place to be known by.
//!
//! Errors quote the case, so only the words that the case does not account for can tell. With
//! `name = "bob"`, the error `"no user bob in 3 groups"` has the words `no`, `user`, `in` and `group`.

use crate::debug_text::Lexemes;
use crate::loops::Loops;
use crate::runner::case::{Cause, Failure};
use crate::runner::parameters::Parameters;

const UNWRAPPED: &str = "called `Result::unwrap()` on an `Err` value: ";
/// Words that come and go with the data, whatever the error.
const DATA_WORDS: [&str; 6] = ["true", "false", "Some", "None", "NaN", "inf"];
/// How many of an error's words are looked for in the case, since each search reads all of it.
const MOST_WORDS: usize = 200;

const IS_IN_WORD: fn(char) -> bool = |c| c.is_alphanumeric() || c == '_';

/// The wording of an error.
pub(super) struct ErrorKind {
    all: Words,
    /// The words that the case does not account for.
    own: Words,
}

/// Words, each with a space on either side.
struct Words(String);

impl ErrorKind {
    /// The kind of `failure` on the case `values`, unless its place is enough to know it by.
    pub(super) fn of(failure: &Failure, values: &Parameters) -> Option<Self> {
        let text = match &failure.cause {
            Cause::Err | Cause::Panic(None) => &failure.message,
            // One `unwrap` passes on every error of the function that it follows.
            Cause::Panic(Some(_)) => failure.message.strip_prefix(UNWRAPPED)?,
            _ => return None,
        };
        let (mut all, mut own, mut names) = (Words::new(), Words::new(), Words::new());
        all.read_error(text);
        let mut letters = String::new();
        for (_, value) in &values.0 {
            names.read(value, &mut |_, _| {});
            push_letters(value, &mut letters);
        }
        let mut backwards = String::new();
        for c in letters.chars().rev() {
            backwards.push(c);
        }
        let mut words = all.list();
        words.truncate(MOST_WORDS);
        for word in words {
            let lowered = word.to_lowercase();
            if !(names.has(word) || letters.contains(&*lowered) || backwards.contains(&*lowered)) {
                own.push(word);
            }
        }
        Some(Self { all, own })
    }

    pub(super) fn is_like(&self, other: &Self) -> bool {
        self.own.are_among(&other.all) && other.own.are_among(&self.all)
    }
}

impl Words {
    fn new() -> Self {
        Self(" ".to_owned())
    }

    fn push(&mut self, word: &str) {
        self.0.push_str(word);
        self.0.push(' ');
    }

    fn has(&self, word: &str) -> bool {
        self.0.contains(&*format!(" {word} "))
    }

    fn are_among(&self, others: &Self) -> bool {
        self.list().iter().all(|word| others.has(word))
    }

    fn list(&self) -> Vec<&str> {
        self.0.split_whitespace().collect_vec()
    }

    /// Adds the words of an error, and of its message if that is a string inside it.
    fn read_error(&mut self, text: &str) {
        // In prose, such as anyhow's, a string is quoted data.
        let after_name = text.trim_start_matches(IS_IN_WORD);
        let is_prose =
            !(after_name.starts_with(&['(', '[', '"'][..]) || after_name.starts_with(" {"));
        let is_alone = Lexemes(text).filter_count(|lexeme| lexeme.starts_with('"')) == 1;
        self.read(text, &mut |words, literal| {
            if !is_prose && literal.starts_with('"') && (is_alone || literal.contains(' ')) {
                words.read(&unescape(literal), &mut |_, _| {});
            }
        });
    }

    /// Adds the words of `text`, but for those in literals, which go to `on_literal`.
    fn read(&mut self, text: &str, on_literal: &mut dyn FnMut(&mut Self, &str)) {
        let (mut word, mut open_braces) = (String::new(), 0_u32);
        for lexeme in Lexemes(text) {
            if lexeme.starts_with(IS_IN_WORD) {
                word.push_str(lexeme);
                continue;
            }
            match lexeme {
                "{" => open_braces += 1,
                "}" => open_braces = open_braces.saturating_sub(1),
                // A field's name says no more than its type's, and may well be a word of a message.
                ":" if open_braces > 0 => word.clear(),
                _ if lexeme.len() > 1 => on_literal(self, lexeme),
                _ => {}
            }
            self.push_unless_data(&word);
            word.clear();
        }
        self.push_unless_data(&word);
    }

    fn push_unless_data(&mut self, word: &str) {
        // This makes one word of `x1` and `x2`, and of `item` and `items`.
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit() || c == 's');
        let is_number = matches!(word.as_bytes(), [b'0'..=b'9', ..])
            || (word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let is_letter = stem.len() == 1 && stem.as_bytes()[0].is_ascii_lowercase();
        if !(stem.is_empty() || is_number || is_letter || DATA_WORDS.contains(&word)) {
            self.push(stem);
        }
    }
}

/// Adds the letters in the strings and characters of `value`, in lower case.
fn push_letters(value: &str, letters: &mut String) {
    for lexeme in Lexemes(value) {
        if lexeme.len() == 1 {
            continue;
        }
        let text = if lexeme.starts_with(&['"', '\''][..]) { &unescape(lexeme) } else { lexeme };
        for c in text.to_lowercase().chars() {
            if IS_IN_WORD(c) {
                letters.push(c);
            }
        }
    }
}

/// The text inside a literal, with a space for each character that is spelt out.
fn unescape(literal: &str) -> String {
    let (mut text, mut chars) = (String::new(), literal.chars());
    chars.next();
    chars.next_back();
    while let Some(c) = chars.next() {
        text.push(match (c, if c == '\\' { chars.next() } else { None }) {
            (_, None) => c,
            (_, Some(quoted @ ('"' | '\'' | '\\'))) => quoted,
            (_, Some('u')) => {
                chars.find(|&c| c == '}');
                ' '
            }
            _ => ' ',
        });
    }
    text
}

#[cfg(test)]
mod tests {
    use super::{Cause, ErrorKind, Failure, Parameters};

    /// Each is the `Debug` text of an error, and that of its case.
    fn are_alike(errors: [(&str, &str); 2]) -> bool {
        let [one, other] = errors.map(|(error, value)| {
            let values = Parameters(vec![("value", value.to_owned())]);
            ErrorKind::of(&Failure::new(Cause::Err, error.to_owned()), &values).unwrap()
        });
        one.is_like(&other)
    }

    #[test]
    fn what_comes_from_the_case_does_not_count() {
        for errors in [
            [(r#""too big: 9ef3, 14ms""#, "40691"), (r#""too big: ff, 1ms""#, "255")],
            [(r#""3 items from x12""#, "3"), (r#""1 item from x0""#, "1")],
            [(r#""no user Bob\nsmith Él""#, r#""Bob\nsmith Él""#), (r#""no user ""#, r#""""#)],
            [(r#""got OLLEH""#, r#""hello""#), (r#""got A""#, r#""a""#)],
            [(r#""bad Xé""#, "['X', 'é']"), (r#""bad ""#, "[]")],
            [(r#""\"aGk=\" is not \"hi\"""#, r#""hi""#), (r#""\"\" is not \"\"""#, r#""""#)],
            [(r#"cannot read "aGk=""#, r#""hi""#), (r#"cannot read """#, r#""""#)],
            [(r#"Differ { got: "xy", not: "z" }"#, "9"), (r#"Differ { got: "", not: "" }"#, "0")],
            [("Bad([Put { key: 1 }, Get])", "[Put { key: 1 }, Get]"), ("Bad([])", "[]")],
            [("Got(Some(true))", "5"), ("Got(None)", "0")],
        ] {
            assert!(are_alike(errors), "{errors:?}");
        }
    }

    #[test]
    fn other_words_do() {
        let packet = "Packet { checksum: 1, length: 2 }";
        for errors in [
            [(r#""wrong checksum""#, packet), (r#""wrong length""#, packet)],
            [(r#""invalid input length""#, "9"), (r#""invalid input""#, "0")],
            [(r#""line 3: stray bracket""#, r#""q]""#), (r#""line 1: nothing""#, r#""""#)],
            [("Parse { kind: PosOverflow }", r#""999""#), ("Parse { kind: Empty }", r#""""#)],
            [(r#"Custom("overflow")"#, "9"), (r#"Custom("empty")"#, "0")],
            [
                ("no config\n\nCaused by:\n    denied", "9"),
                ("no config\n\nCaused by:\n    lost", "0"),
            ],
            [("A", "9"), ("B", "0")],
            [(r#""校验和错误""#, "9"), (r#""空输入""#, "0")],
        ] {
            assert!(!are_alike(errors), "{errors:?}");
        }
    }
}
