//! How each choice of a case is written as bytes. `docs/fuzzing.md` has the table.
//!
//! A fuzzer that sees a comparison looks for one operand in its input, and writes the other there.
//! So a number is stored as the program holds it, and text as UTF-8.

use std::ops::Range;

use crate::range::{Bounds, LAST_CHAR_INDEX, char_by_simplicity, simplicity_of};
use crate::trace::{Domain, Kind, Role, Trace};

/// Comes before each step through shrinks that the user listed. Other bytes end the steps.
pub(super) const SHRINK_MARK: u8 = 0xFF;
/// The width of the index of such a step.
pub(super) const SHRINK_BYTES: usize = 2;

/// The form in which an integer is stored.
pub(super) enum IntegerLayout {
    /// As the character with that index among all, simplest first. Most indices are characters.
    Character,
    /// In two's complement, with the low byte first. `zero` is where widening has put zero.
    Plain { bytes: usize, is_signed: bool, zero: i128 },
}

impl IntegerLayout {
    pub(super) fn of(domain: &Domain) -> Self {
        let Bounds { lo, hi, .. } = domain.bounds;
        let zero = match domain.role {
            Role::Index if 0 < hi && hi <= LAST_CHAR_INDEX.into() => return Self::Character,
            Role::Value { zero_is_min: true } => i128::MIN,
            _ => 0,
        };
        let is_signed = lo < zero;
        let magnitude = match is_signed {
            true => (!lo).max(hi).cast_unsigned() << 1 | 1,
            false => (hi ^ zero).cast_unsigned(),
        };
        Self::Plain { bytes: if lo == hi { 0 } else { bytes_for(magnitude) }, is_signed, zero }
    }
}

/// The width of the narrowest unsigned type that holds `most`, or 0 for zero.
pub(super) fn bytes_for(most: u128) -> usize {
    most.checked_ilog2().map_or(0, |bit| (bit as usize / 8 + 1).next_power_of_two())
}

/// The bytes from which the generator makes the case of `trace` again.
pub(super) fn encode(trace: &Trace) -> Vec<u8> {
    encode_nodes(trace, trace.all())
}

/// Where the length of the last list that starts before byte `at` is stored, if it can vary.
pub(super) fn length_before(trace: &Trace, at: usize) -> Option<usize> {
    let (mut found, mut start, mut previous) = (None, 0, 0);
    for node in trace.all() {
        if let Kind::List { min, max, .. } = trace.kind(node) {
            start += encode_nodes(trace, previous..node).len();
            if start >= at {
                break;
            }
            (found, previous) = ((min < max).then_some(start), node);
        }
    }
    found
}

/// The part of [`encode`]'s bytes that stands for these nodes.
pub(super) fn encode_nodes(trace: &Trace, nodes: Range<usize>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let put = |bytes: &mut Vec<u8>, number: u128, width: usize| {
        bytes.extend_from_slice(&number.to_le_bytes()[..width]);
    };
    for node in nodes {
        match trace.kind(node) {
            Kind::Number { value, domain } => match IntegerLayout::of(domain) {
                IntegerLayout::Character => {
                    let character = char_by_simplicity(value as u32);
                    bytes.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
                }
                IntegerLayout::Plain { bytes: width, zero, .. } => {
                    put(&mut bytes, (value ^ zero).cast_unsigned(), width);
                }
            },
            Kind::Float { value, domain } if domain.is_f32 => {
                put(&mut bytes, (value as f32).to_bits().into(), 4);
            }
            Kind::Float { value, .. } => put(&mut bytes, value.to_bits().into(), 8),
            Kind::List { len, min, max, .. } => {
                put(&mut bytes, (len - min) as u128, bytes_for((max - min) as u128));
            }
            Kind::Path(path) => {
                for &step in path.iter() {
                    put(
                        &mut bytes,
                        u128::from(SHRINK_MARK) | (step as u128) << 8,
                        1 + SHRINK_BYTES,
                    );
                }
                bytes.push(0);
            }
            Kind::Attempt(number) => bytes.push(number as u8),
            Kind::Seed(key) => put(&mut bytes, key.to_bits().into(), 8),
            Kind::Loop | Kind::Element | Kind::Scope { .. } | Kind::Size(_) => {}
        }
    }
    bytes
}

/// The index of the character at the start of `bytes`, and its length. A byte that starts no
/// character stands for itself in Latin-1.
pub(super) fn leading_character(bytes: &[u8]) -> Option<(u32, usize)> {
    let chunk = bytes[..bytes.len().min(4)].utf8_chunks().next()?;
    Some(match chunk.valid().chars().next() {
        Some(character) => (simplicity_of(character), character.len_utf8()),
        None => (simplicity_of(bytes[0].into()), 1),
    })
}
