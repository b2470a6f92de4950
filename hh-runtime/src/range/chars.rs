//! Ranges of characters, as ranges of their ranks: code points with the surrogates' gap closed.

use super::Scalar;

const FIRST_SURROGATE: u32 = 0xD800;
const SURROGATES: u32 = 0x800;

impl Scalar for char {
    const MIN: Self = char::MIN;
    const MAX: Self = char::MAX;
}

/// How many characters come before this one.
pub(crate) const fn rank_of(character: char) -> u32 {
    let code = character as u32;
    if code < FIRST_SURROGATE { code } else { code - SURROGATES }
}

/// The inverse of [`rank_of`].
#[inline]
pub(crate) fn char_at(rank: u32) -> char {
    let code = if rank < FIRST_SURROGATE { rank } else { rank + SURROGATES };
    char::from_u32(code).expect("a rank is at most that of `char::MAX`")
}
