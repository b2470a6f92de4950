//! A function that builds a generator, with its type erased, and what it has built.

use std::mem::{ManuallyDrop, needs_drop, take};
use std::sync::atomic::{AtomicBool, Ordering};

use super::erased::{BuildErased, Builder, ErasedGen};
use super::per_thread::PerThread;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// What a `lazy` has built, as the trait object `G`.
pub(super) struct Built<G: ?Sized> {
    kept: ManuallyDrop<PerThread<Box<G>>>,
    /// Whether the function or `kept` has anything to free.
    pub(super) holds_anything: AtomicBool,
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
    #[inline]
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
        } else if cx.is_in_call() {
            ok!(cx.call(site, place))
        } else {
            return built.run_kept(self, cx, site, input, place);
        };
        self.generator().run(call.cx, call.site, input)
    }
}

impl<G: ?Sized> Built<G> {
    #[inline(never)]
    fn run_kept<A, B, F>(
        &self,
        build: &F,
        cx: &mut Context,
        site: Site,
        input: A,
        place: Place,
    ) -> Result<B, Stop>
    where
        G: BuildErased<F> + ErasedGen<A, B>,
    {
        let call = ok!(cx.call(site, place));
        let generator = self.kept.get_or_init(&|| {
            self.holds_anything.store(true, Ordering::Relaxed);
            G::build(build)
        });
        generator.run_erased(call.cx, call.site, input)
    }
}
