//! A function that builds a generator, with its type erased, and what it has built.

use std::mem::{ManuallyDrop, needs_drop, take};
use std::sync::atomic::{AtomicBool, Ordering};

use super::erased::{BuildErased, Builder, ErasedGen};
use super::per_thread::PerThread;
use super::quota::Share;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// What a `lazy` has built, as the trait object `G`.
pub(super) struct Built<G: ?Sized> {
    kept: ManuallyDrop<PerThread<LazyGenerator<G>>>,
    /// Whether the function or `kept` has anything to free.
    pub(super) holds_anything: AtomicBool,
}

struct LazyGenerator<G: ?Sized> {
    generator: Box<G>,
    /// That of an outermost `lazy` needs none.
    _share: Option<Share>,
}

impl<G: ?Sized> Built<G> {
    /// Nothing yet, for a function of the type `F`.
    pub(super) const fn new<F>() -> Self {
        let holds_anything = AtomicBool::new(size_of::<F>() > 0 || needs_drop::<F>());
        Self { kept: ManuallyDrop::new(PerThread::new()), holds_anything }
    }

    /// Frees what was built, and the function.
    #[cold]
    #[inline(never)]
    pub(super) fn release<F>(&mut self, _function: F) {
        drop(take(&mut *self.kept));
    }
}

/// A function that builds a generator from `A` to `B`, which can be kept as the trait object `G`.
pub(super) trait BuildAndRun<A, B, G: ?Sized> {
    /// Runs the generator as a recursive call.
    fn build_and_run(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
        built: &Built<G>,
        place: Place,
    ) -> Result<B, Stop>;
}

impl<A, B, G, F> BuildAndRun<A, B, G> for F
where
    F: Builder<Generator: Gen<A, Output = B>>,
    G: BuildErased<F> + ErasedGen<A, B> + ?Sized,
{
    // Inlined, it would put a second copy of the generator's code in `run_lasting`.
    #[inline(never)]
    fn build_and_run(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
        built: &Built<G>,
        place: Place,
    ) -> Result<B, Stop> {
        let call = if cx.is_in_shallow_call() {
            cx.shallow_call(site)
        } else if cx.is_rebuilt() {
            ok!(cx.call(site, place))
        } else {
            return built.run_lasting(self, cx, site, input, place);
        };
        self.generator().run(call.cx, call.site, input)
    }
}

impl<G: ?Sized> Built<G> {
    /// Runs a `lazy` that may well be run again. It keeps its generator, unless that is a level of a
    /// recursion, which has no end of them.
    #[inline(never)]
    fn run_lasting<A, B, F>(
        &self,
        build: &F,
        cx: &mut Context,
        site: Site,
        input: A,
        place: Place,
    ) -> Result<B, Stop>
    where
        F: BuildAndRun<A, B, G>,
        G: BuildErased<F> + ErasedGen<A, B>,
    {
        // `F` has no `TypeId`. An address may not be unique to it, but a mistake changes no value.
        let function = G::build as fn(&F) -> Box<G> as usize;
        let kept = match self.kept.get(cx.thread()) {
            Some(kept) => kept,
            None if cx.is_kept() && (cx.must_rebuild(function) || Share::are_all_taken()) => {
                return build.build_and_run(cx.open_rebuilt().cx, site, input, self, place);
            }
            None => self.keep(cx.is_kept(), &|| G::build(build)),
        };
        let call = ok!(cx.call(site, place));
        kept.generator.run_erased(call.cx.open_kept(function).cx, call.site, input)
    }

    #[cold]
    fn keep(&self, is_nested: bool, build: &dyn Fn() -> Box<G>) -> &LazyGenerator<G> {
        self.holds_anything.store(true, Ordering::Relaxed);
        let _share = if is_nested { Some(Share::take()) } else { None };
        self.kept.insert(LazyGenerator { generator: build(), _share })
    }
}
