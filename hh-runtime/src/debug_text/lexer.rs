//! Splitting `Debug` text so that the brackets and commas inside a literal are not taken for its own.
//!
//! Stored fingerprints depend on exactly where it splits.

use std::ops::RangeInclusive;

use crate::loops::Loops;

/// A hexadecimal number with this many digits is taken for an address. A digest has more.
const ADDRESS_DIGITS: RangeInclusive<usize> = 7..=16;

/// The pieces of a text: string literals, ASCII character literals, addresses, and otherwise single
/// characters. A string that is never closed runs to the end.
pub(crate) struct Lexemes<'t>(pub(crate) &'t str);

impl<'t> Iterator for Lexemes<'t> {
    type Item = &'t str;

    fn next(&mut self) -> Option<&'t str> {
        let len = match self.0.as_bytes() {
            [] => return None,
            text @ [b'"', ..] => string_len(text),
            [b'\'', b'\\', _, b'\'', ..] => 4,
            [b'\'', _, b'\'', ..] => 3,
            [b'0', b'x', rest @ ..] => {
                match rest.iter().take_while_count(|c| c.is_ascii_hexdigit()) {
                    digits if ADDRESS_DIGITS.contains(&digits) => 2 + digits,
                    _ => 1,
                }
            }
            // The leading ones of a character's first byte count its bytes in UTF-8.
            [first, ..] => first.leading_ones().max(1) as usize,
        };
        let lexeme;
        (lexeme, self.0) = self.0.split_at(len);
        Some(lexeme)
    }
}

fn string_len(text: &[u8]) -> usize {
    let mut end = 1;
    while end < text.len() && text[end] != b'"' {
        end += if text[end] == b'\\' { 2 } else { 1 };
    }
    text.len().min(end + 1)
}
