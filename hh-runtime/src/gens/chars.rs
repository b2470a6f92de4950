//! Classes of characters. Each draws one index into a list that has the simplest first.

use std::panic::Location;

use crate::Gen;
use crate::range::{IntoRange, LAST_CHAR_INDEX, char_at, char_by_simplicity, rank_of, simplest};
use crate::trace::{Context, Place, Site, Stop};

macro_rules! classes {
    ($($(#[$doc:meta])+ $name:ident: $members:expr, $pattern:literal;)+) => {$(
        $(#[$doc])+
        ///
        /// ```
        /// # use hh_runtime::prelude::*;
        #[doc = concat!(
            "assert!(matches!(gens::", stringify!($name), "().sample(1, 99, ()), ",
            "Some(", $pattern, ")));"
        )]
        /// ```
        #[inline(always)]
        pub fn $name() -> CharClass {
            CharClass(const { $members })
        }
    )+};
}

classes! {
    /// Draws a binary digit uniformly, and shrinks towards `'0'`.
    binit: b"01", "'0' | '1'";
    /// Draws an octal digit uniformly, and shrinks towards `'0'`.
    octit: b"01234567", "'0'..='7'";
    /// Draws a decimal digit uniformly, and shrinks towards `'0'`.
    digit: b"0123456789", "'0'..='9'";
    /// Draws a hexadecimal digit of either case uniformly, and shrinks towards `'0'`.
    hexit: b"0123456789abcdefABCDEF", "'0'..='9' | 'a'..='f' | 'A'..='F'";
    /// Draws a lowercase ASCII letter uniformly, and shrinks towards `'a'`.
    lower: simplest(26), "'a'..='z'";
    /// Draws an uppercase ASCII letter uniformly, and shrinks towards `'A'`.
    upper: simplest(52).split_at(26).1, "'A'..='Z'";
    /// Draws an ASCII letter uniformly, and shrinks towards `'a'`.
    alpha: simplest(52), "'a'..='z' | 'A'..='Z'";
    /// Draws an ASCII letter or digit uniformly, and shrinks towards `'a'`.
    alpha_num: simplest(62), "'a'..='z' | 'A'..='Z' | '0'..='9'";
    /// Draws any ASCII character uniformly, controls included, and shrinks towards `'a'`.
    ascii: simplest(128), r"'\0'..='\x7f'";
    /// Draws one of the first 256 code points uniformly, and shrinks towards `'a'`.
    latin1: simplest(256), r"'\0'..='ÿ'";
}

/// A generator of one of these code points, which are listed simplest first.
#[derive(Clone, Copy)]
pub struct CharClass(&'static [u8]);

impl Gen for CharClass {
    type Output = char;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<char, Stop> {
        // As a byte, it shows the optimiser that one multiplication will do.
        let last = self.0.len().wrapping_sub(1) as u8;
        Ok(self.0[cx.pick(site, last as u64) as usize] as char)
    }
}

/// Draws any `char` but U+FFFE and U+FFFF uniformly, and shrinks towards `'a'`.
///
/// Most code points are unassigned and four bytes long. `any::<char>()` favours those that break
/// programs.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let unicode = gens::unicode();
/// let first_shrink = unicode.tree(1, 99, ()).unwrap().children().next().unwrap();
/// assert_eq!(first_shrink.value(), &'a');
/// ```
pub fn unicode() -> Unicode {
    Unicode { left_out: 2 }
}

/// Draws any `char` at all uniformly, and shrinks towards `'a'`.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(gens::unicode_all().sample(1, 99, ()).is_some());
/// ```
pub fn unicode_all() -> Unicode {
    Unicode { left_out: 0 }
}

#[derive(Clone, Copy)]
pub struct Unicode {
    /// How many code points are skipped from U+FFFE on.
    left_out: u32,
}

impl Gen for Unicode {
    type Output = char;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<char, Stop> {
        let index = cx.pick(site, (LAST_CHAR_INDEX - self.left_out) as u64) as u32;
        let skipped = if index < const { rank_of('\u{fffe}') } { 0 } else { self.left_out };
        Ok(char_by_simplicity(index + skipped))
    }
}

/// Draws a character uniformly from the range that is its input.
///
/// It shrinks towards the range's origin, which is its start unless it names another.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(matches!(gens::character().sample(1, 99, 'α'..='ω'), Some('α'..='ω')));
/// ```
#[track_caller]
pub fn character() -> Character {
    Character { place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct Character {
    place: Place,
}

impl<R: IntoRange<char>> Gen<R> for Character {
    type Output = char;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, range: R) -> Result<char, Stop> {
        let ranks = ok!(cx.char_bounds(&range.into_range(), "character", self.place));
        let drawn = ranks.lo + cx.draw_index(site, ranks.width() as u64) as i128;
        Ok(char_at(cx.integer(site, drawn, ranks)))
    }
}
