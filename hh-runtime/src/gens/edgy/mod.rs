//! Draws that favour the values at which programs break.
//!
//! Each makes its biased choices on child sites without recording them, and then records the one
//! resulting number, as `int` or `float` would. So the bias has no part in shrinking.

mod chars;
mod float;
mod integer;
mod length;
mod whole_type;
mod window;

use std::marker::PhantomData;
use std::panic::Location;

pub(crate) use chars::{EdgyChar, record_char};
pub(crate) use float::EdgyFloat;
pub(super) use float::themed_float;
pub(crate) use integer::EdgyInt;
pub(super) use integer::themed_integer;
pub(crate) use length::edgy_length;
pub(crate) use whole_type::{WindowTable, at_offset, table_of};

use crate::Gen;
use crate::range::{IntoRange, Scalar, Scaled};
use crate::seed::Mix;
use crate::trace::{Context, Place, Site, Stop};

/// Draws an integer or a float from the range that is its input, favouring the values at which
/// programs break.
///
/// Those are the bounds, the origin, zero and their neighbours, small values, and powers of two
/// with their neighbours; for floats also both zeros and the subnormals. Each bound of a range of
/// integers comes at least once in 25 draws, at any size. Every value that [`int`](super::int) or
/// [`float`](super::float) can draw stays possible, and shrinks exactly as it does there.
///
/// ```
/// # use hh_runtime::prelude::*;
/// let edgy = gens::edgy().with(1..=i32::MAX);
/// assert!((0..256).any(|seed| edgy.sample(seed, 99, ()) == Some(i32::MAX)));
/// ```
#[track_caller]
#[inline(always)]
pub fn edgy<T>() -> Edgy<T> {
    Edgy { place: Location::caller(), output: PhantomData }
}

pub struct Edgy<T> {
    place: Place,
    output: PhantomData<fn() -> T>,
}

copy_for_any!(Edgy<T>);

impl<T: EdgyNumber, R: IntoRange<T>> Gen<R> for Edgy<T> {
    type Output = T;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, range: R) -> Result<T, Stop> {
        T::draw_edgy(cx, site, &range.into_range(), self.place)
    }
}

/// A primitive integer or float type.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an integer or floating-point type")]
pub trait EdgyNumber: Scalar {
    fn draw_edgy(
        cx: &mut Context,
        site: Site,
        range: &Scaled<Self>,
        place: Place,
    ) -> Result<Self, Stop>;
}

impl<T: Copy, const N: usize> Mix<T, N> {
    /// Draws a way, with exactly its chance. It is not recorded.
    #[inline(always)]
    fn draw(&self, cx: &Context, site: Site) -> T {
        if cx.is_traced() {
            self.ways[cx.weighted(site, &self.chances, 100)]
        } else {
            self.by_percentile[site.uniform(99) as usize]
        }
    }
}
