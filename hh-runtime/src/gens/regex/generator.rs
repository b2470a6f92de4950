//! The generators of matching strings and bytes.

use std::panic::Location;
use std::sync::Arc;

use super::cache::compile_once;
use super::compile::Haystack;
use super::piece::Piece;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Draws a `String` that matches the whole of `pattern`, in the syntax of the `regex` crate. It needs
/// the feature `regex`.
///
/// Classes such as `\d`, `.` and `[^,]` give ASCII, unless the pattern has `(?u)` or the class names
/// something else, as `\p{Greek}` and `[à-ÿ]` do. An unbounded repetition gives up to 32 more than its
/// least count as the size grows, and fewer inside another one.
///
/// It shrinks by dropping repetitions, taking shorter alternatives, and taking each character towards
/// the simplest of its class. Every shrink matches too.
///
/// Each thread compiles a pattern once, however often it calls this.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let code = gens::regex(r"\d{3}").sample(1, 99, ()).unwrap();
/// assert!(code.parse::<u16>().unwrap() < 1000);
/// ```
///
/// # Panics
///
/// If the pattern is malformed, or has look-around, a backreference, a word boundary, an anchor
/// anywhere but at its ends, or a class with nothing in it. The message names and marks the part.
#[track_caller]
pub fn regex(pattern: &str) -> Regex {
    Regex(BytesRegex::new("regex", pattern, Haystack::Text))
}

#[derive(Clone)]
pub struct Regex(BytesRegex);

impl Gen for Regex {
    type Output = String;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<String, Stop> {
        let bytes = ok!(self.0.run(cx, site, ()));
        Ok(String::from_utf8(bytes).expect("a pattern for text has only UTF-8"))
    }
}

/// As [`regex`], for a `Vec<u8>` in the syntax of `regex::bytes`.
///
/// Under `(?-u)`, an escape such as `\xFF` is one byte, and `.` and the classes draw from all 256.
/// Elsewhere a character gives its UTF-8.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let packet = gens::bytes_regex(r"(?s-u)\xFF\xD8.{2}").sample(1, 99, ()).unwrap();
/// assert!(matches!(packet[..], [0xFF, 0xD8, _, _]));
/// ```
///
/// # Panics
///
/// As `regex` does.
#[track_caller]
pub fn bytes_regex(pattern: &str) -> BytesRegex {
    BytesRegex::new("bytes_regex", pattern, Haystack::Bytes)
}

#[derive(Clone)]
pub struct BytesRegex {
    root: Arc<Piece>,
    place: Place,
}

impl BytesRegex {
    #[track_caller]
    fn new(name: &str, pattern: &str, haystack: Haystack) -> Self {
        match compile_once(pattern, haystack) {
            Ok(root) => Self { root, place: Location::caller() },
            Err(error) => panic!("{}", error.explain(name, pattern)),
        }
    }
}

impl Gen for BytesRegex {
    type Output = Vec<u8>;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<Vec<u8>, Stop> {
        let mut bytes = Vec::new();
        ok!(self.root.draw(cx, site, self.place, &mut bytes));
        Ok(bytes)
    }
}
