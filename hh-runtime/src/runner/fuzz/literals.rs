//! The strings and integers that are written in the source of the program under test.
//!
//! A fuzzer cannot see every comparison: the optimiser takes apart one with a short string, and
//! libFuzzer keeps no operand of under 32 bits. But the operand is nearly always a literal.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The most bytes in a string that is kept. Longer ones are messages.
const LONGEST_WORD: usize = 32;

/// The distinct literals of some source files, in order.
pub(super) struct SourceLiterals {
    pub(super) words: Vec<Vec<u8>>,
    pub(super) integers: Vec<u128>,
}

impl SourceLiterals {
    /// Those of the local packages in the running program, or none if their files are not found.
    pub(super) fn of_program() -> Self {
        // Cargo lists those files beside each program, as a rule for `make`.
        let rule = env::current_exe().and_then(|it| fs::read_to_string(it.with_extension("d")));
        let runtime = Path::new(env!("CARGO_MANIFEST_DIR"));
        let macros = runtime.with_file_name("hh-macros");
        let mut files = sources_in_rule(&rule.unwrap_or_default());
        files.retain(|file| !file.starts_with(runtime) && !file.starts_with(&macros));
        Self::of(files.iter().filter_map(|file| fs::read(file).ok()))
    }

    /// Reads Rust loosely: a literal too many or too few costs little.
    fn of(sources: impl Iterator<Item = Vec<u8>>) -> Self {
        let (mut words, mut integers) = (BTreeSet::new(), BTreeSet::new());
        for source in sources {
            let mut rest = &source[..];
            loop {
                rest = match rest {
                    [] => break,
                    [b'/', b'/', ..] => split_while(rest, |byte| byte != b'\n').1,
                    [b'\'', b'"', b'\'', after @ ..] | [b'\\', b'"', after @ ..] => after,
                    [b'"', inside @ ..] => {
                        let (word, after) = string(inside);
                        words.extend((2..=LONGEST_WORD).contains(&word.len()).then_some(word));
                        after
                    }
                    [first, ..] if is_in_token(*first) => {
                        let (token, after) = split_while(rest, is_in_token);
                        integers.extend(integer(token));
                        after
                    }
                    [_, after @ ..] => after,
                };
            }
        }
        Self { words: words.into_iter().collect(), integers: integers.into_iter().collect() }
    }
}

/// The Rust files in `program: file file ..`, where a space in a name is `\ `.
fn sources_in_rule(rule: &str) -> Vec<PathBuf> {
    let rule = rule.replace("\\ ", "\0");
    let files = rule.split_ascii_whitespace().filter(|file| file.ends_with(".rs"));
    files.map(|file| file.replace('\0', " ").into()).collect()
}

fn is_in_token(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn split_while(bytes: &[u8], is_taken: fn(u8) -> bool) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().position(|&byte| !is_taken(byte)).unwrap_or(bytes.len()))
}

/// The bytes of the string that starts at `rest`, and what follows its closing quote.
fn string(mut rest: &[u8]) -> (Vec<u8>, &[u8]) {
    let mut word = Vec::new();
    loop {
        let (byte, after) = match rest {
            [] => return (word, rest),
            [b'"', after @ ..] => return (word, after),
            [b'\\', b'x', high, low, after @ ..] => {
                (integer(&[b'0', b'x', *high, *low]).unwrap_or_default() as u8, after)
            }
            [b'\\', b'0', after @ ..] => (0, after),
            [b'\\', b'n', after @ ..] => (b'\n', after),
            [b'\\', b'r', after @ ..] => (b'\r', after),
            [b'\\', b't', after @ ..] => (b'\t', after),
            [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
        };
        word.push(byte);
        rest = after;
    }
}

/// The value of a token such as `0xFF_u8`, if it is an integer.
fn integer(token: &[u8]) -> Option<u128> {
    let (radix, digits) = match token {
        [b'0', b'x', digits @ ..] => (16, digits),
        [b'0', b'o', digits @ ..] => (8, digits),
        [b'0', b'b', digits @ ..] => (2, digits),
        [b'0'..=b'9', ..] => (10, token),
        _ => return None,
    };
    let digits = digits.iter().filter(|&&byte| byte != b'_');
    let mut digits = digits.map_while(|&byte| char::from(byte).to_digit(radix));
    digits
        .try_fold(0_u128, |value, digit| value.checked_mul(radix.into())?.checked_add(digit.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_and_integers_are_found_outside_comments_and_names() {
        let source = br#"
            // "comment" 99
            if x2 == 0xBE_EFu16 && c != '"' && d != '\"' { f("GET", b"\x89P\r\n", "a\"b", 1_000i64, "GET") }
            let too_large = 999999999999999999999999999999999999999999; "unclosed"#;
        let literals = SourceLiterals::of([source.to_vec()].into_iter());
        assert_eq!(literals.words, [&b"GET"[..], b"a\"b", b"unclosed", b"\x89P\r\n"]);
        assert_eq!(literals.integers, [1_000, 0xBEEF]);
    }

    #[test]
    fn a_rule_lists_files_with_spaces() {
        let files = sources_in_rule("/t/fuzz: /my\\ shop/lib.rs /a/notes.md /a/b.rs\n");
        assert_eq!(files, ["/my shop/lib.rs", "/a/b.rs"].map(PathBuf::from));
    }
}
