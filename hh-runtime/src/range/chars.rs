//! Ranges of characters, as ranges of their ranks: code points with the surrogates' gap closed.

use super::{Bounds, Scalar, Scaled};
use crate::trace::{Context, Place, Stop};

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

impl Context {
    /// The ranks that `range` holds at the current size.
    pub(crate) fn char_bounds(
        &mut self,
        range: &Scaled<char>,
        name: &'static str,
        place: Place,
    ) -> Result<Bounds, Stop> {
        let Scaled { start, end, includes_end, origin, growth } = *range;
        let (start, end, origin) = (rank_of(start), rank_of(end), origin.map(rank_of));
        let ranks = Scaled { start, end, includes_end, origin, growth };
        match ranks.bounds() {
            Some(_) => self.bounds(&ranks, name, place),
            None => Err(self.misuse(name, place, range.fault())),
        }
    }
}
