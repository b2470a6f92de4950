//! Reading and setting the size.

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// Gives the size, which the runner raises from 0 to 99 over a run. It does not shrink.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::get_size().sample(1, 42, ()), Some(42));
/// ```
pub fn get_size() -> GetSize {
    GetSize
}

#[derive(Clone, Copy)]
pub struct GetSize;

impl Gen for GetSize {
    type Output = u32;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<u32, Stop> {
        Ok(cx.reveal_size(site))
    }
}

/// Takes `(size, a)`, and runs `g` on `a` at that size. It shrinks as `g` does.
///
/// Ranges treat any size past 99 as 99.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::resize(gens::get_size()).sample(1, 99, (5, ())), Some(5));
/// ```
pub fn resize<G>(g: G) -> Resize<G> {
    Resize(g)
}

#[derive(Clone, Copy)]
pub struct Resize<G>(G);

impl<A, G: Gen<A>> Gen<(u32, A)> for Resize<G> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: (u32, A)) -> Result<G::Output, Stop> {
        cx.resized(input.0, |cx| self.0.run(cx, site, input.1))
    }
}

/// Runs `g` at the size that `rescale` makes of the current one. It shrinks as `g` does.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::scale(gens::get_size(), |size| size / 10).sample(1, 99, ()), Some(9));
/// ```
pub fn scale<G, F: Fn(u32) -> u32>(g: G, rescale: F) -> Scale<G, F> {
    Scale { inner: g, rescale }
}

/// Runs `g` at a smaller size: the current one over the golden ratio. It shrinks as `g` does.
///
/// Any size but 0 really falls, so recursion through `small` reaches 0.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::small(gens::get_size()).sample(1, 99, ()), Some(61));
/// ```
pub fn small<G>(g: G) -> Scale<G, impl Fn(u32) -> u32 + Copy + use<G>> {
    scale(g, smaller)
}

/// The size over the golden ratio, rounded, and 0 for 1.
#[inline(always)]
pub(super) fn smaller(size: u32) -> u32 {
    if size <= 1 { 0 } else { (size as f64 * 0.618_033_988_75 + 0.5) as u32 }
}

#[derive(Clone, Copy)]
pub struct Scale<G, F> {
    inner: G,
    rescale: F,
}

impl<A, G: Gen<A>, F: Fn(u32) -> u32> Gen<A> for Scale<G, F> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let size = (self.rescale)(cx.inherited_size());
        cx.resized(size, |cx| self.inner.run(cx, site, input))
    }
}
