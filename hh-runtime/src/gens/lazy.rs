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
    // A function item has no size. Its box is no allocation, and leaking it spares a drop.
    let build = match size_of_val(&build) {
        0 if !needs_drop_val(&build) => Build::Item(Box::leak(Box::new(build))),
        _ => Build::Closure(Box::new(build)),
    };
    Lazy { build, place: Location::caller() }
}

#[inline(always)]
const fn needs_drop_val<F>(_: &F) -> bool {
    const { std::mem::needs_drop::<F>() }
}

pub struct Lazy<'f, A, B> {
    build: Build<'f, A, B>,
    place: Place,
}

/// The type of the function is erased, or a recursive `impl Gen` would contain itself.
enum Build<'f, A, B> {
    Item(&'f (dyn BuildAndRun<A, B> + Send + Sync)),
    Closure(Box<dyn BuildAndRun<A, B> + Send + Sync + 'f>),
}

trait BuildAndRun<A, B> {
    fn call(&self, cx: &mut Context, site: Site, input: A, place: Place) -> Result<B, Stop>;
}

impl<A, G: Gen<A>, F: Fn() -> G> BuildAndRun<A, G::Output> for F {
    #[inline]
    fn call(&self, cx: &mut Context, site: Site, input: A, place: Place) -> Result<G::Output, Stop> {
        let (site, span) = ok!(cx.open_call(site, place));
        let result = self().run(cx, site, input);
        cx.close_call(span);
        result
    }
}

impl<A, B> Gen<A> for Lazy<'_, A, B> {
    type Output = B;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<B, Stop> {
        let build = match &self.build {
            Build::Item(build) => *build,
            Build::Closure(build) => &**build,
        };
        build.call(cx, site, input, self.place)
    }
}
