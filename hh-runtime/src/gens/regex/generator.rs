//! The generator of matching strings.

use std::panic::Location;
use std::sync::Arc;

use super::compile::compile;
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
/// The pattern is parsed here, and clones share the result. Build it outside `lazy` and
/// `Arbitrary::arbitrary`, which run at every use.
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
    match compile(pattern) {
        Ok(root) => Regex { root: Arc::new(root), place: Location::caller() },
        Err(error) => panic!("{}", error.explain(pattern)),
    }
}

#[derive(Clone)]
pub struct Regex {
    root: Arc<Piece>,
    place: Place,
}

impl Gen for Regex {
    type Output = String;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<String, Stop> {
        let mut text = String::new();
        ok!(self.root.draw(cx, site, self.place, &mut text));
        Ok(text)
    }
}
