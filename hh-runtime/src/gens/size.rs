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
