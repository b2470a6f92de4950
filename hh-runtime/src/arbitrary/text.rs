//! Lists of characters or bytes, which a theme fills with text.

use crate::gens::record_char;
use crate::range::Bounds;
use crate::theme::Encoding;
use crate::trace::{Context, Site};

/// How a type is an element of text.
pub struct TextUnit<T> {
    pub(super) encoding: Encoding,
    /// Makes a value of a code point or a byte, with the shrinks that `any` gives it.
    pub(super) record: fn(&mut Context, Site, u32) -> T,
}

pub(super) const CHAR: TextUnit<char> = TextUnit {
    encoding: Encoding::Chars,
    record: |cx, site, code| record_char(cx, site, char::from_u32(code).unwrap_or_default()),
};

pub(super) const BYTE: TextUnit<u8> = TextUnit {
    encoding: Encoding::Utf8,
    record: |cx, site, byte| cx.integer(site, byte as i128, const { Bounds::indices(0xFF) }),
};
