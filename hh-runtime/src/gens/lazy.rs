//! Recursion.

use std::mem::{ManuallyDrop, needs_drop};
use std::panic::Location;

use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Builds a generator only when it is run, which lets a generator mention itself.
///
/// `build` is called at every use, so build costly generators outside it. The value shrinks as that
/// generator's does, and the default shrinker also puts a descendant in its place.
///
/// ```
/// # use hh_runtime::prelude::*;
/// use hh_runtime::arrow::{Either, arr, fanin};
///
/// // How many heads come before the first tail.
/// fn heads() -> impl Gen<Output = u32> {
///     gens::boolean()
///         .map(|head| if head { Either::Left(()) } else { Either::Right(()) })
///         .then(fanin(gens::lazy(heads).map(|rest| rest + 1), arr(|()| 0)))
/// }
/// assert!(heads().sample(1, 99, ()).unwrap() < 64);
/// ```
#[track_caller]
#[inline(always)]
pub fn lazy<'f, A, G, F>(build: F) -> Lazy<'f, A, G::Output>
where
    G: Gen<A>,
    F: Fn() -> G + Send + Sync + 'f,
{
    Lazy {
        build: ManuallyDrop::new(Some(Box::new(build))),
        holds_anything: const { size_of::<F>() > 0 || needs_drop::<F>() },
        place: Location::caller(),
    }
}

/// The type of the function is erased, or a recursive `impl Gen` would contain itself. A function
/// item has no size, so its box is no allocation.
pub struct Lazy<'f, A, B> {
    /// Absent only once it has been dropped.
    build: ManuallyDrop<Option<Box<dyn BuildAndRun<A, B> + Send + Sync + 'f>>>,
    holds_anything: bool,
    place: Place,
}

/// A recursive generator is built and dropped at every level, and dropping a `Box<dyn _>` is slow
/// even when it holds nothing. This is one test, which the compiler can see through.
impl<A, B> Drop for Lazy<'_, A, B> {
    #[inline(always)]
    fn drop(&mut self) {
        #[cold]
        #[inline(never)]
        fn release<T>(_: T) {}

        if self.holds_anything {
            release(self.build.take());
        }
    }
}

trait BuildAndRun<A, B> {
    fn call(&self, cx: &mut Context, site: Site, input: A, place: Place) -> Result<B, Stop>;
}

impl<A, G: Gen<A>, F: Fn() -> G> BuildAndRun<A, G::Output> for F {
    #[inline]
    fn call(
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

impl<A, B> Gen<A> for Lazy<'_, A, B> {
    type Output = B;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop> {
        let Some(build) = &*self.build else { unreachable!("it has not been dropped") };
        build.call(cx, site, input, self.place)
    }
}
