//! Recursion through a function whose type is not erased.

use std::panic::Location;

use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// [`lazy`](super::lazy), for a function that returns a `proc<'a>`, whose input holds borrows.
///
/// It takes every input that the generator does. `build` must be the name of the function, since a
/// closure's type would contain itself. It is called at every use.
///
/// ```
/// use hh_runtime::gens::{element, lazy_fn};
/// use hh_runtime::prelude::*;
///
/// // Where a walk of so many steps from a node ends.
/// fn walk() -> impl for<'a> Gen<(&'a [[usize; 2]], usize, u32), Output = usize> {
///     gen_proc!(proc<'a> (edges, node, steps): (&'a [[usize; 2]], usize, u32) -> if steps == 0 {
///         return node
///     } else {
///         next <- element() -< edges[node];
///         lazy_fn(walk) -< (edges, next, steps - 1)
///     })
/// }
/// assert_eq!(walk().sample(1, 99, (&[[1, 2], [0, 0], [0, 0]], 0, 4)), Some(0));
/// ```
#[track_caller]
#[inline(always)]
pub fn lazy_fn<G, F: Fn() -> G>(build: F) -> LazyFn<F> {
    LazyFn { build, place: Location::caller() }
}

#[derive(Clone, Copy)]
pub struct LazyFn<F> {
    build: F,
    place: Place,
}

impl<A, G: Gen<A>, F: Fn() -> G> Gen<A> for LazyFn<F> {
    type Output = G::Output;

    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let call = ok!(cx.call(site, self.place));
        let rebuilt = call.cx.open_rebuilt();
        (self.build)().run(rebuilt.cx, call.site, input)
    }
}
