//! The trait objects as which `lazy` and `lazy_ref` keep a generator.

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// [`Gen::run`] alone. A `dyn Gen` would have `sample` and `tree` compiled for each generator too.
pub(super) trait ErasedGen<A, B> {
    fn run_erased(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop>;
}

impl<A, G: Gen<A>> ErasedGen<A, G::Output> for G {
    fn run_erased(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        self.run(cx, site, input)
    }
}

/// `Fn() -> G`, with `G` as an associated type. That tells the compiler that `G` lives as long as
/// the function does.
pub(super) trait Builder {
    type Generator;

    fn generator(&self) -> Self::Generator;
}

impl<G, F: Fn() -> G> Builder for F {
    type Generator = G;

    #[inline(always)]
    fn generator(&self) -> G {
        self()
    }
}

/// A trait object that the generator of the function `F` can be turned into.
pub(super) trait BuildErased<F> {
    fn build(function: &F) -> Box<Self>;
}

impl<'f, A, B, F> BuildErased<F> for dyn ErasedGen<A, B> + 'f
where
    F: Builder<Generator: ErasedGen<A, B>> + 'f,
{
    fn build(function: &F) -> Box<Self> {
        Box::new(function.generator())
    }
}

/// A generator that takes a reference of any lifetime.
pub(super) trait ErasedRefGen<T: ?Sized, B>: for<'a> ErasedGen<&'a T, B> {}

impl<T: ?Sized, B, G: for<'a> ErasedGen<&'a T, B>> ErasedRefGen<T, B> for G {}

impl<'f, T: ?Sized, B, F> BuildErased<F> for dyn ErasedRefGen<T, B> + 'f
where
    F: Builder<Generator: ErasedRefGen<T, B>> + 'f,
{
    fn build(function: &F) -> Box<Self> {
        Box::new(function.generator())
    }
}
