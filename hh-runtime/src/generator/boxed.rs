//! A generator with its type erased.

use std::fmt;
use std::sync::Arc;

use super::Gen;
use crate::trace::{Context, Site, Stop};

/// A generator from `A` to `B` with its type erased, made by [`Gen::boxed`].
///
/// Clones share the generator. Box to keep different generators in one collection, or to use one in
/// several places.
///
/// ```
/// use hh_runtime::prelude::*;
///
/// let digit: BoxedGen<(), u8> = gens::int().with(0..10).boxed();
/// let pair = arrow::fanout(digit.clone(), digit);
/// assert!(matches!(pair.sample(1, 99, ()), Some((0..10, 0..10))));
/// ```
pub struct BoxedGen<A, B>(Arc<dyn Gen<A, Output = B> + Send + Sync>);

impl<A, B> BoxedGen<A, B> {
    pub(super) fn new(generator: impl Gen<A, Output = B> + Send + Sync + 'static) -> Self {
        Self(Arc::new(generator))
    }
}

impl<A, B> Gen<A> for BoxedGen<A, B> {
    type Output = B;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop> {
        self.0.run(cx, site, input)
    }
}

impl<A, B> Clone for BoxedGen<A, B> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<A, B> fmt::Debug for BoxedGen<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BoxedGen").finish_non_exhaustive()
    }
}
