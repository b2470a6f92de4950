//! Telling whether a stored case still makes the value that it did.

use std::mem;

use crate::debug_text::{Lexemes, is_partial};
use crate::runner::hash::{FNV_OFFSET, absorb, absorb_bytes, finish};
use crate::runner::parameters::Parameters;

/// A hash of a value's `Debug` text, blind to what changes from one process to the next: the order
/// of the items between braces, and addresses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint(pub(super) u32);

impl Fingerprint {
    /// Stands for a value that has no steady text, and matches any.
    pub(crate) const NONE: Self = Self(0);

    pub(crate) fn of(values: &Parameters) -> Self {
        if values.0.iter().any(|(_, text)| is_partial(text)) {
            return Self::NONE;
        }
        let hash =
            values.0.iter().fold(FNV_OFFSET, |hash, (_, text)| absorb(hash, hash_debug_text(text)));
        Self((finish(hash) as u32).max(1))
    }

    pub(crate) fn only_if(self, is_steady: bool) -> Self {
        if is_steady { self } else { Self::NONE }
    }
}

/// A pair of braces whose end has not been reached yet.
struct OpenBraces {
    /// The hash of the text before the group.
    outer: u64,
    /// The sum of the hashes of the items so far.
    items: u64,
    /// How many brackets are open within the present item. Commas in them do not end it.
    brackets: u32,
}

fn hash_debug_text(text: &str) -> u64 {
    let mut state = FNV_OFFSET;
    let mut groups: Vec<OpenBraces> = Vec::new();
    for lexeme in Lexemes(text) {
        let byte = lexeme.as_bytes()[0];
        match (byte, groups.last_mut()) {
            (b' ' | b'\n', _) => {}
            // An address.
            (b'0', _) if lexeme.len() > 1 => {}
            (b'{', _) => {
                let outer = mem::replace(&mut state, FNV_OFFSET);
                groups.push(OpenBraces { outer, items: 0, brackets: 0 });
            }
            (b',', Some(group)) if group.brackets == 0 => {
                group.items =
                    group.items.wrapping_add(finish(mem::replace(&mut state, FNV_OFFSET)));
            }
            (b'}', Some(group)) => {
                state = absorb(group.outer, group.items.wrapping_add(finish(state)));
                groups.pop();
            }
            (_, group) => {
                match (byte, group) {
                    (b'(' | b'[', Some(group)) => group.brackets += 1,
                    (b')' | b']', Some(group)) => group.brackets = group.brackets.saturating_sub(1),
                    _ => {}
                }
                state = absorb_bytes(state, lexeme.as_bytes());
            }
        }
    }
    // A hand-written `Debug` may leave braces open.
    groups.iter().fold(state, |state, group| absorb(absorb(state, group.outer), group.items))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn same(a: &str, b: &str) -> bool {
        hash_debug_text(a) == hash_debug_text(b)
    }

    #[test]
    fn order_between_braces_and_addresses_do_not_count() {
        assert!(same("{1: {2, 3}, 4: {}}", "{4: {}, 1: {3, 2}}"));
        assert!(same(r#"{"a,}", "\"{", "b"}"#, r#"{"b", "\"{", "a,}"}"#));
        assert!(same(r#"{'"', '\'', ',', '}'}"#, r#"{'}', ',', '"', '\''}"#));
        assert!(same("F(0x55d0c0ffee10)", "F(0x7ffc00000a20)"));
    }

    #[test]
    fn everything_else_does() {
        for (a, b) in [
            ("[1, 2]", "[2, 1]"),
            ("{(1, 2), (3, 4)}", "{(1, 4), (3, 2)}"),
            ("{1: 2, 3: 4}", "{1: 4, 3: 2}"),
            ("[{1}, {2}]", "[{2}, {1}]"),
            (r#""{1, 2}""#, r#""{2, 1}""#),
            (r#""a b""#, r#""ab""#),
            (r#""0x1234567890""#, r#""0x1234567891""#),
            ("0x10", "0x11"),
            ("0x00112233445566778899", "0x00112233445566778890"),
            ("a {1, 2", "b {1, 2"),
        ] {
            assert!(!same(a, b), "{a} and {b}");
        }
    }
}
