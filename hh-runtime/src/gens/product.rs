//! A fixed number of values: tuples and arrays.

use std::panic::Location;

use crate::Gen;
use crate::generator::is_large;
use crate::range::Bounds;
use crate::trace::{Context, Place, Site, Stop};

/// Calls a macro for the tuples of 1 to 12, with each field's index and two names for types.
macro_rules! for_tuples {
    ($each:ident) => {
        for_tuples!($each [] 0 G0 T0, 1 G1 T1, 2 G2 T2, 3 G3 T3, 4 G4 T4, 5 G5 T5, 6 G6 T6,
            7 G7 T7, 8 G8 T8, 9 G9 T9, 10 G10 T10, 11 G11 T11,);
    };
    ($each:ident [$($done:tt)*]) => {};
    ($each:ident [$($done:tt)*] $index:tt $g:ident $w:ident, $($rest:tt)*) => {
        $each!($($done)* $index $g $w,);
        for_tuples!($each [$($done)* $index $g $w,] $($rest)*);
    };
}
pub(crate) use for_tuples;

macro_rules! tuple {
    ($($index:tt $g:ident $_w:ident,)+) => {
        /// Gives each generator the input. They draw independently, and shrink from the left.
        impl<A: Clone, $($g: Gen<A>),+> Gen<A> for ($($g,)+) {
            type Output = ($($g::Output,)+);

            #[inline]
            fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop> {
                Ok(($(ok!(self.$index.run(cx, site.at::<$index>(), input.clone())),)+))
            }
        }
    };
}

for_tuples!(tuple);

/// Draws an array of `N` values from `element`, each of which gets the input.
///
/// It shrinks by shrinking them.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let [red, green, blue] = gens::array(gens::int()).sample(1, 99, 0..=255).unwrap();
/// assert!(red + green + blue <= 765);
/// ```
#[track_caller]
#[inline(always)]
pub fn array<const N: usize, G>(element: G) -> ArrayOf<N, G> {
    ArrayOf { element, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct ArrayOf<const N: usize, G> {
    element: G,
    place: Place,
}

impl<const N: usize, A: Clone, G: Gen<A>> Gen<A> for ArrayOf<N, G> {
    type Output = [G::Output; N];

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<Self::Output, Stop> {
        if const { is_large::<Self::Output>() } {
            unboxed(self.run_boxed(cx, site, input))
        } else {
            self.run_on_stack(cx, site, input)
        }
    }

    fn run_boxed(&self, cx: &mut Context, site: Site, input: A) -> Result<Box<Self::Output>, Stop> {
        let mut values = Vec::with_capacity(N);
        ok!(cx.fixed_list(site, N, "array", self.place, |cx, site| {
            values.push(ok!(self.element.run(cx, site, input.clone())));
            Ok(())
        }));
        match values.try_into() {
            Ok(array) => Ok(array),
            Err(_) => unreachable!("{IS_COMPLETE}"),
        }
    }
}

const IS_COMPLETE: &str = "a list that did not stop has all of its elements";

impl<const N: usize, G> ArrayOf<N, G> {
    #[inline]
    fn run_on_stack<A: Clone>(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
    ) -> Result<[G::Output; N], Stop>
    where
        G: Gen<A>,
    {
        let (mut slots, mut filled) = ([const { None }; N], 0);
        ok!(cx.fixed_list(site, N, "array", self.place, |cx, site| {
            slots[filled] = Some(ok!(self.element.run(cx, site, input.clone())));
            filled += 1;
            Ok(())
        }));
        Ok(slots.map(|slot| slot.expect(IS_COMPLETE)))
    }
}

/// A function of its own, so that its copy of the value takes no stack while that is being drawn.
#[inline(never)]
fn unboxed<T>(drawn: Result<Box<T>, Stop>) -> Result<T, Stop> {
    Ok(*ok!(drawn))
}

impl Context {
    /// Calls `element` exactly `len` times, as the elements of a list. Those can be shrunk in any
    /// order, whereas a tree shrinks a chain of draws from the first to the last.
    #[inline(always)]
    pub(super) fn fixed_list(
        &mut self,
        site: Site,
        len: usize,
        name: &'static str,
        place: Place,
        element: impl FnMut(&mut Self, Site) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let bounds = Bounds { lo: len as i128, hi: len as i128, origin: len as i128 };
        let (len, elements) = ok!(self.open_list(site, len, bounds, name, place));
        self.each(elements, len, element)
    }
}
