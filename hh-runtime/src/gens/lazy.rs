//! Recursion.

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
pub fn lazy<'f, A, G: Gen<A>>(build: impl Fn() -> G + Send + Sync + 'f) -> Lazy<'f, A, G::Output> {
    Lazy { build: Box::new(build), place: Location::caller() }
}

/// The type of the function is erased, or a recursive `impl Gen` would contain itself. A function
/// item has no size, so the box allocates nothing.
pub struct Lazy<'f, A, B> {
    build: Box<dyn BuildAndRun<A, B> + Send + Sync + 'f>,
    place: Place,
}

trait BuildAndRun<A, B> {
    fn build_and_run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop>;
}

impl<A, G: Gen<A>, F: Fn() -> G> BuildAndRun<A, G::Output> for F {
    #[inline]
    fn build_and_run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        self().run(cx, site, input)
    }
}

impl<A, B> Gen<A> for Lazy<'_, A, B> {
    type Output = B;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop> {
        let (site, span) = ok!(cx.open_call(site, self.place));
        let result = self.build.build_and_run(cx, site, input);
        cx.close_call(span);
        result
    }
}
