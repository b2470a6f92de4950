//! The traits behind which `lazy` hides its function and its generator, since a recursive `impl Gen`
//! would otherwise contain itself.

use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// [`Gen::run`] alone. A `dyn Gen` would have `sample` and `tree` compiled for each generator too.
pub(super) trait ErasedGen<A, B> {
    fn run_erased(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop>;
}

impl<A, G: Gen<A>> ErasedGen<A, G::Output> for G {
    fn run_erased(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        self.run(cx, site, input)
    }
}

/// A function that builds a generator for one recursive call.
pub(super) trait BuildAndRun<A, B> {
    fn build_and_run(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
        place: Place,
    ) -> Result<B, Stop>;
}

impl<A, G: Gen<A>, F: Fn() -> G> BuildAndRun<A, G::Output> for F {
    #[inline]
    fn build_and_run(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
        place: Place,
    ) -> Result<G::Output, Stop> {
        let call = ok!(cx.call(site, place));
        self().run(call.cx, call.site, input)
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

    fn generator(&self) -> G {
        self()
    }
}

/// The function of a `lazy`.
pub(super) trait BuildOwned<'f, A, B>: BuildAndRun<A, B> + Send + Sync {
    fn build(&self) -> Box<dyn ErasedGen<A, B> + 'f>;
}

impl<'f, A, B, F> BuildOwned<'f, A, B> for F
where
    F: Builder<Generator: ErasedGen<A, B>> + BuildAndRun<A, B> + Send + Sync + 'f,
{
    fn build(&self) -> Box<dyn ErasedGen<A, B> + 'f> {
        Box::new(self.generator())
    }
}

/// The function of a `lazy_ref`.
pub(super) trait BuildRef<'f, T: ?Sized, B>:
    for<'a> BuildAndRun<&'a T, B> + Send + Sync
{
    fn build(&self) -> Box<dyn for<'a> ErasedGen<&'a T, B> + 'f>;
}

impl<'f, T: ?Sized, B, F> BuildRef<'f, T, B> for F
where
    F: Builder<Generator: for<'a> ErasedGen<&'a T, B>> + Send + Sync + 'f,
    F: for<'a> BuildAndRun<&'a T, B>,
{
    fn build(&self) -> Box<dyn for<'a> ErasedGen<&'a T, B> + 'f> {
        Box::new(self.generator())
    }
}
