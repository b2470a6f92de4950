//! Generators behind a pointer, which may erase their type.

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

/// A generator from `&T` to `B` with its type erased, made by [`Gen::boxed_ref`].
///
/// It takes a reference of any lifetime, so a `proc` can lend it a binding. Clones share the
/// generator.
///
/// ```
/// use hh_runtime::BoxedRefGen;
/// use hh_runtime::prelude::*;
///
/// let ways: Vec<BoxedRefGen<[u8], u8>> =
///     vec![gens::element().boxed_ref(), gen_proc!(proc xs: &[u8] -> return xs[0]).boxed_ref()];
/// let member = gens::choice(ways);
/// let pair = gen_proc!(proc () -> do {
///     xs <- gens::bytes() -< 1..=9;
///     x <- member -< &xs[..];
///     return (xs, x)
/// });
/// check(pair, |(xs, x)| xs.contains(&x));
/// ```
pub struct BoxedRefGen<T: ?Sized, B>(Arc<dyn for<'a> Gen<&'a T, Output = B> + Send + Sync>);

impl<T: ?Sized, B> BoxedRefGen<T, B> {
    pub(super) fn new(
        generator: impl for<'a> Gen<&'a T, Output = B> + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(generator))
    }
}

impl<T: ?Sized, B> Gen<&T> for BoxedRefGen<T, B> {
    type Output = B;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: &T) -> Result<B, Stop> {
        self.0.run(cx, site, input)
    }
}

impl<T: ?Sized, B> Clone for BoxedRefGen<T, B> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: ?Sized, B> fmt::Debug for BoxedRefGen<T, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BoxedRefGen").finish_non_exhaustive()
    }
}

impl<A, G: Gen<A> + ?Sized> Gen<A> for &G {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        (**self).run(cx, site, input)
    }
}

/// A `Box<dyn Gen<A, Output = B> + 'a>` erases the type of a generator that borrows a local variable,
/// or that is not `Send` and `Sync`.
impl<A, G: Gen<A> + ?Sized> Gen<A> for Box<G> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        (**self).run(cx, site, input)
    }
}
