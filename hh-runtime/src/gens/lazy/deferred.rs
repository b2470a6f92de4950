//! A function that builds a generator, with its type erased, and what it has built.

use std::mem::{ManuallyDrop, needs_drop, take};
use std::sync::atomic::{AtomicBool, Ordering};

use super::erased::{BuildErased, Builder, ErasedGen};
use super::per_thread::PerThread;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// A function `F` that builds a generator `G`. Both are trait objects.
pub(super) struct Deferred<F: ?Sized, G: ?Sized> {
    /// Absent only once it has been dropped. A function item has no size, so it takes no allocation.
    build: ManuallyDrop<Option<Box<F>>>,
    state: LazyState<G>,
}

/// All of a `lazy` but its function.
pub(super) struct LazyState<G: ?Sized> {
    kept: ManuallyDrop<PerThread<Box<G>>>,
    /// Whether the function or `kept` has anything to free.
    holds_anything: AtomicBool,
    place: Place,
}

impl<F: ?Sized, G: ?Sized> Deferred<F, G> {
    /// `Function` is the type that `build` had before it was erased.
    #[inline(always)]
    pub(super) fn new<Function>(build: Box<F>, place: Place) -> Self {
        let kept = const { ManuallyDrop::new(PerThread::new()) };
        let holds_anything =
            const { AtomicBool::new(size_of::<Function>() > 0 || needs_drop::<Function>()) };
        Self {
            build: ManuallyDrop::new(Some(build)),
            state: LazyState { kept, holds_anything, place },
        }
    }

    #[inline(always)]
    pub(super) fn run<A, B>(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop>
    where
        F: BuildAndRun<A, B, G>,
    {
        let Some(build) = &*self.build else { unreachable!("it has not been dropped") };
        build.build_and_run(cx, site, input, &self.state)
    }

    #[cold]
    #[inline(never)]
    fn release(&mut self) {
        drop((take(&mut *self.state.kept), self.build.take()));
    }
}

/// A recursive generator is built and dropped at every level, and dropping a `Box<dyn _>` is slow
/// even when it holds nothing. This is one test.
impl<F: ?Sized, G: ?Sized> Drop for Deferred<F, G> {
    #[inline(always)]
    fn drop(&mut self) {
        if *self.state.holds_anything.get_mut() {
            self.release();
        }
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
        state: &LazyState<G>,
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
        state: &LazyState<G>,
    ) -> Result<B, Stop> {
        if !cx.is_in_call() {
            return state.run_kept(self, cx, site, input);
        }
        let call = ok!(cx.call(site, state.place));
        self.generator().run(call.cx, call.site, input)
    }
}

impl<G: ?Sized> LazyState<G> {
    #[inline(never)]
    fn run_kept<A, B, F>(
        &self,
        build: &F,
        cx: &mut Context,
        site: Site,
        input: A,
    ) -> Result<B, Stop>
    where
        G: BuildErased<F> + ErasedGen<A, B>,
    {
        let call = ok!(cx.call(site, self.place));
        let generator = self.kept.get_or_init(&|| {
            self.holds_anything.store(true, Ordering::Relaxed);
            G::build(build)
        });
        generator.run_erased(call.cx, call.site, input)
    }
}
