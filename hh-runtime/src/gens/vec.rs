//! Vectors.

use std::panic::Location;

use crate::Gen;
use crate::range::ListInput;
use crate::trace::{Context, Place, Site, Stop};

/// Draws a `Vec` of values from `element`.
///
/// The input is a length or a range of lengths, or `(lengths, a)` to give each element the input
/// `a`. It shrinks by dropping elements, never below the least length, and then by shrinking them.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let bits = gens::vec(gens::boolean()).sample(1, 99, 0..=8).unwrap();
/// assert!(bits.len() <= 8);
/// let digits = gens::vec(gens::int()).sample(1, 99, (3, 0..=9)).unwrap();
/// assert!(matches!(digits[..], [0..=9, 0..=9, 0..=9]));
/// ```
#[track_caller]
#[inline(always)]
pub fn vec<G>(element: G) -> VecOf<G> {
    VecOf { element, name: "vec", place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct VecOf<G> {
    element: G,
    name: &'static str,
    place: Place,
}

impl<G> VecOf<G> {
    /// Sets the name that errors give, for a generator that is built on this one.
    #[inline(always)]
    pub(super) fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }
}

impl<I: ListInput, G: Gen<I::Element>> Gen<I> for VecOf<G> {
    type Output = Vec<G::Output>;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: I) -> Result<Self::Output, Stop> {
        let (lengths, input) = input.into_parts();
        let (len, elements) = ok!(cx.draw_list(site, lengths, self.name, self.place));
        if cx.is_direct() {
            return self.element.run_many(cx, elements.first(), len, input);
        }
        let mut values = Vec::with_capacity(len);
        ok!(cx.each_indirectly(elements, len, &mut |cx, site| {
            values.push(ok!(self.element.run(cx, site, input.clone())));
            Ok(())
        }));
        Ok(values)
    }
}
