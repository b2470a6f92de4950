//! A fixed value.

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// Gives a clone of `value`, whatever the input. It draws nothing, and has no shrinks.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::constant("same").sample(1, 99, ()), Some("same"));
/// ```
#[inline(always)]
pub fn constant<B: Clone>(value: B) -> Constant<B> {
    Constant(value)
}

#[derive(Clone, Copy)]
pub struct Constant<B>(B);

impl<A, B: Clone> Gen<A> for Constant<B> {
    type Output = B;

    #[inline(always)]
    fn run(&self, _: &mut Context, _: Site, _: A) -> Result<B, Stop> {
        Ok(self.0.clone())
    }
}
