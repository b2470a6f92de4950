//! A function that builds a generator, with its type erased, and what it has built.

use std::mem::{ManuallyDrop, needs_drop, take};
use std::sync::atomic::{AtomicBool, Ordering};

use super::erased::{BuildAndRun, ErasedGen};
use super::per_thread::PerThread;
use crate::trace::{Context, Place, Site, Stop};

/// A function `F` that builds a generator `G`. Both are trait objects.
pub(super) struct Deferred<F: ?Sized, G: ?Sized> {
    /// Absent only once it has been dropped. A function item has no size, so it takes no allocation.
    build: ManuallyDrop<Option<Box<F>>>,
    kept: ManuallyDrop<PerThread<Box<G>>>,
    /// Whether either of those has anything to free.
    holds_anything: AtomicBool,
    place: Place,
}

impl<F: ?Sized, G: ?Sized> Deferred<F, G> {
    /// `Function` is the type that `build` had before it was erased.
    #[inline(always)]
    pub(super) fn new<Function>(build: Box<F>, place: Place) -> Self {
        Self {
            build: ManuallyDrop::new(Some(build)),
            kept: const { ManuallyDrop::new(PerThread::new()) },
            holds_anything: const {
                AtomicBool::new(size_of::<Function>() > 0 || needs_drop::<Function>())
            },
            place,
        }
    }

    /// Runs the generator as a recursive call. `to_keep` builds one that outlasts the call.
    #[inline(always)]
    pub(super) fn run<A, B>(
        &self,
        cx: &mut Context,
        site: Site,
        input: A,
        to_keep: fn(&F) -> Box<G>,
    ) -> Result<B, Stop>
    where
        F: BuildAndRun<A, B>,
        G: ErasedGen<A, B>,
    {
        let Some(build) = &*self.build else { unreachable!("it has not been dropped") };
        if cx.is_in_call() {
            build.build_and_run(cx, site, input, self.place)
        } else {
            self.run_kept(&|| to_keep(build), cx, site, input)
        }
    }

    #[inline(never)]
    fn run_kept<A, B>(
        &self,
        build: &dyn Fn() -> Box<G>,
        cx: &mut Context,
        site: Site,
        input: A,
    ) -> Result<B, Stop>
    where
        G: ErasedGen<A, B>,
    {
        let call = ok!(cx.call(site, self.place));
        let generator = self.kept.get_or_init(&|| {
            self.holds_anything.store(true, Ordering::Relaxed);
            build()
        });
        generator.run_erased(call.cx, call.site, input)
    }

    #[cold]
    #[inline(never)]
    fn release(&mut self) {
        drop((take(&mut *self.kept), self.build.take()));
    }
}

/// A recursive generator is built and dropped at every level, and dropping a `Box<dyn _>` is slow
/// even when it holds nothing. This is one test, which the compiler can see through.
impl<F: ?Sized, G: ?Sized> Drop for Deferred<F, G> {
    #[inline(always)]
    fn drop(&mut self) {
        if *self.holds_anything.get_mut() {
            self.release();
        }
    }
}
