//! Strings of characters, and of bytes.

use std::panic::Location;

use super::int::{Int, int};
use super::vec::{VecOf, vec};
use crate::Gen;
use crate::range::{Lengths, ListInput};
use crate::trace::{Context, Place, Site, Stop};

/// Draws a `String` of characters from `character`.
///
/// It takes the input of [`vec`](super::vec()), with lengths counted in characters, and shrinks as
/// that does.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let name = gens::string(gens::lower()).sample(1, 99, 1..=16).unwrap();
/// assert!((1..=16).contains(&name.len()));
/// ```
#[track_caller]
#[inline(always)]
pub fn string<G>(character: G) -> StringOf<G> {
    StringOf { character, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct StringOf<G> {
    character: G,
    place: Place,
}

impl<I: ListInput, G: Gen<I::Element, Output = char>> Gen<I> for StringOf<G> {
    type Output = String;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<String, Stop> {
        let (lengths, input) = input.into_parts();
        let (len, elements) = ok!(cx.draw_list(site, lengths, "string", self.place));
        let mut text = String::with_capacity(len);
        ok!(cx.each(elements, len, |cx, site| {
            text.push(ok!(self.character.run(cx, site, input.clone())));
            Ok(())
        }));
        Ok(text)
    }
}

/// Draws a `Vec` of uniform bytes. The input is a length or a range of lengths.
///
/// It shrinks by dropping bytes, and then by taking them towards zero.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::bytes().sample(1, 99, 32).unwrap().len(), 32);
/// ```
#[track_caller]
#[inline(always)]
pub fn bytes() -> Bytes {
    Bytes(vec(int()).named("bytes"))
}

#[derive(Clone, Copy)]
pub struct Bytes(VecOf<Int<u8>>);

impl<L: Lengths> Gen<L> for Bytes {
    type Output = Vec<u8>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, lengths: L) -> Result<Vec<u8>, Stop> {
        self.0.run(cx, site, (lengths, ..))
    }
}
