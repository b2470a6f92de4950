//! Uniform floats.

use std::marker::PhantomData;
use std::panic::Location;

use super::edgy::themed_float;
use super::uniform::uniform_float;
use crate::Gen;
use crate::range::{Float, IntoRange};
use crate::trace::{Context, Place, Site, Stop};

/// Draws an `f32` or `f64` evenly from the range that is its input. It is never NaN or infinite.
///
/// It shrinks towards the range's origin, and never out of the range.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert!(matches!(gens::float().sample(1, 99, 0.0..1.0), Some(0.0..1.0)));
/// assert!(gens::float::<f32>().sample(1, 99, ..).unwrap().is_finite());
/// ```
#[track_caller]
#[inline(always)]
pub fn float<T>() -> UniformFloat<T> {
    UniformFloat { place: Location::caller(), output: PhantomData }
}

pub struct UniformFloat<T> {
    place: Place,
    output: PhantomData<fn() -> T>,
}

copy_for_any!(UniformFloat<T>);

impl<T: Float, R: IntoRange<T>> Gen<R> for UniformFloat<T> {
    type Output = T;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, range: R) -> Result<T, Stop> {
        let domain = ok!(cx.float_domain(&range.into_range(), "float", self.place));
        let drawn = match cx.is_steered() {
            true => themed_float(cx, site, &domain),
            false => uniform_float(cx, site, &domain),
        };
        Ok(T::narrow(cx.float(site, drawn, domain)))
    }
}
