//! The numbers and texts that a case shows in its `Debug` text.
//!
//! A trace does not say what a constant or a picked item is worth. The text does, which lets another
//! branch of the generator be asked for the same value.

use std::str::Chars;

use crate::trace::{Edit, Kind, Role};

/// The numbers in `old` that lie in the part of it that `new` does not share, in order.
pub(super) fn lost<'t>(old: &'t str, new: &str) -> Vec<&'t str> {
    let (mut old, mut new) = (numbers(old), numbers(new));
    while !old.is_empty() && old.last() == new.last() {
        old.pop();
        new.pop();
    }
    let mut shared = 0;
    while shared < old.len().min(new.len()) && old[shared] == new[shared] {
        shared += 1;
    }
    old.split_off(shared)
}

/// One part of a text or of a list of integers.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(test, derive(Debug))]
pub(super) enum Item {
    Character(char),
    Number(i128),
}

/// The text, character or list of integers in which `old` first differs from `new`.
pub(super) fn lost_sequence(old: &str, new: &str) -> Option<Vec<Item>> {
    let (bytes, new) = (old.as_bytes(), new.as_bytes());
    let (mut at, mut opening) = (0, None);
    while bytes.get(at)? == new.get(at)? {
        if let b'"' | b'\'' | b'[' = bytes[at] {
            opening = Some(at);
        }
        at += 1;
    }
    let (opening, rest) = (bytes[opening?], &old[opening? + 1..]);
    let mut items = Vec::new();
    if opening == b'[' {
        for number in numbers(rest.split_once(']')?.0) {
            items.push(Item::Number(number.parse().ok()?));
        }
        return Some(items);
    }
    let mut rest = rest.chars();
    loop {
        items.push(Item::Character(match rest.next()? {
            '\\' => unescape(&mut rest)?,
            closing if closing == char::from(opening) => return Some(items),
            plain => plain,
        }));
    }
}

/// Reads what follows a backslash.
fn unescape(rest: &mut Chars<'_>) -> Option<char> {
    Some(match rest.next()? {
        '0' => '\0',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'u' => {
            let (code, after) = rest.as_str().get(1..)?.split_once('}')?;
            *rest = after.chars();
            char::from_u32(u32::from_str_radix(code, 16).ok()?)?
        }
        itself => itself,
    })
}

/// Whether a choice of this kind shows as a number.
pub(super) fn is_shown(kind: Kind<'_>) -> bool {
    match kind {
        Kind::Number { domain, .. } => matches!(domain.role, Role::Value { .. }),
        _ => matches!(kind, Kind::Float { .. }),
    }
}

/// The edit that makes a choice of this kind show as `literal`.
pub(super) fn edit(kind: Kind<'_>, literal: &str) -> Option<Edit> {
    let Kind::Number { domain, .. } = kind else { return Some(Edit::Float(literal.parse().ok()?)) };
    let zero = if domain.role == (Role::Value { zero_is_min: true }) { i128::MIN } else { 0 };
    Some(Edit::Number(zero.checked_add(literal.parse().ok()?)?))
}

fn numbers(text: &str) -> Vec<&str> {
    let (bytes, mut found, mut start) = (text.as_bytes(), Vec::new(), 0);
    for end in 0..bytes.len() + 1 {
        let is_in_word = end < bytes.len()
            && matches!(bytes[end], b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' | b'-' | b'.' | b'_' | 0x80..);
        if !is_in_word {
            if start < end && text[start..end].parse::<f64>().is_ok() {
                found.push(&text[start..end]);
            }
            start = end + 1;
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::{Item, lost, lost_sequence};

    #[test]
    fn a_sequence_is_given_from_its_start() {
        let items = lost_sequence("([1], [0, -4])", "([1], [0, 0, 0])");
        assert_eq!(items.unwrap(), [0, -4].map(Item::Number));
        let items = lost_sequence(r#"("x", "a\u{7f}\"")"#, r#"("x", "aa")"#);
        assert_eq!(items.unwrap(), ['a', '\u{7f}', '"'].map(Item::Character));
        for (old, new) in [("[1]", "[1]"), ("7", "0"), ("\"\\u", "\"a"), ("[0.5]", "[]")] {
            assert_eq!(lost_sequence(old, new), None);
        }
    }

    #[test]
    fn only_the_numbers_that_changed_are_given() {
        let old = "V2 { a: 7, b: Some((-4991, 2.5e-9)), c: [7] }";
        assert_eq!(lost(old, "V2 { a: 7, b: Other(0), c: [7] }"), ["-4991", "2.5e-9"]);
        assert!(lost(old, old).is_empty());
    }
}
