//! Writing one of the program's literals over a part of a case.

use super::layout::{IntegerLayout, bytes_for, encode_nodes};
use super::literals::SourceLiterals;
use crate::mutate::{Dice, Parent};
use crate::trace::{Kind, Trace};

/// The bytes of `parent` with a literal in place of a number or a text. `None` if the two that
/// were picked do not suit each other.
pub(super) fn with_literal(
    parent: &Parent,
    literals: &SourceLiterals,
    dice: &mut Dice,
) -> Option<Vec<u8>> {
    let trace = &*parent.trace;
    let (start, end, bytes) = if dice.one_in(2) {
        let node = *dice.one_of(&parent.numbers)?;
        (node, node + 1, integer(trace, node, &literals.integers, dice)?)
    } else {
        let list = *dice.one_of(&parent.lists)?;
        (list, trace.end(list), word(trace, list, &literals.words, dice)?)
    };
    Some(
        [encode_nodes(trace, 0..start), bytes, encode_nodes(trace, end..trace.nodes.len())]
            .concat(),
    )
}

fn integer(trace: &Trace, node: usize, integers: &[u128], dice: &mut Dice) -> Option<Vec<u8>> {
    let Kind::Number { domain, .. } = trace.kind(node) else { return None };
    let IntegerLayout::Plain { bytes, is_signed, .. } = IntegerLayout::of(domain) else {
        return None;
    };
    let narrow_enough = integers.partition_point(|&integer| bytes_for(integer) <= bytes);
    let integer = *dice.one_of(&integers[..narrow_enough])?;
    let integer = if is_signed && dice.one_in(4) { integer.wrapping_neg() } else { integer };
    Some(integer.to_le_bytes()[..bytes].to_vec())
}

/// A length and a word, if the list holds one number for each element, as text and bytes do.
fn word(trace: &Trace, list: usize, words: &[Vec<u8>], dice: &mut Dice) -> Option<Vec<u8>> {
    let Kind::List { len, min, max, .. } = trace.kind(list) else { return None };
    let (mut numbers, mut is_text) = (0, true);
    for node in list..trace.end(list) {
        if let Kind::Number { domain, .. } = trace.kind(node) {
            numbers += 1;
            is_text = matches!(IntegerLayout::of(domain), IntegerLayout::Character);
        }
    }
    let word = dice.one_of(words).filter(|_| numbers == len)?;
    let characters = str::from_utf8(word).ok().filter(|_| is_text);
    let new_len = characters.map_or(word.len(), |text| text.chars().count());
    let stored = (new_len.checked_sub(min).filter(|_| new_len <= max)? as u128).to_le_bytes();
    Some([&stored[..bytes_for((max - min) as u128)], word].concat())
}
