//! The order in which characters shrink.

use super::{char_at, rank_of};

/// The first 256 code points from the simplest on: letters, digits, the rest of printable ASCII,
/// its controls, and then the upper half in order.
const SIMPLEST_FIRST: [u8; 256] = {
    // The first and the last code point of each stretch.
    let runs = b"azAZ09 /:@[`{~\0\x1f\x7f\xff";
    let (mut table, mut filled, mut run) = ([0; 256], 0, 0);
    while run < runs.len() {
        let mut code = runs[run] as usize;
        while code <= runs[run + 1] as usize {
            table[filled] = code as u8;
            (filled, code) = (filled + 1, code + 1);
        }
        run += 2;
    }
    table
};

/// The `count` simplest code points.
pub(crate) const fn simplest(count: usize) -> &'static [u8] {
    SIMPLEST_FIRST.split_at(count).0
}

/// The index of `char::MAX`.
pub(crate) const LAST_CHAR_INDEX: u32 = rank_of(char::MAX);

/// The character at `index` among all of them, simplest first.
#[inline(always)]
pub(crate) fn char_by_simplicity(index: u32) -> char {
    if index < 256 { (const { simplest(256) })[index as usize] as char } else { char_at(index) }
}

/// The inverse of [`char_by_simplicity`].
pub(crate) const fn simplicity_of(character: char) -> u32 {
    let mut index = 0;
    while character.is_ascii() && SIMPLEST_FIRST[index] as char != character {
        index += 1;
    }
    if character.is_ascii() { index as u32 } else { rank_of(character) }
}
