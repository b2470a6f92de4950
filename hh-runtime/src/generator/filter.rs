//! Rejecting values, and recovering from a discard.

use std::marker::PhantomData;

use super::{Gen, InputMarker};
use crate::trace::{Context, Place, Site, Stop};

/// See [`Gen::filter`].
#[derive(Clone, Copy)]
pub struct Filtered<G, P, I> {
    pub(super) inner: G,
    pub(super) keep: P,
    pub(super) place: Place,
    pub(super) input: PhantomData<I>,
}

impl<A: Clone, G: Gen<A>, P: Fn(&G::Output) -> bool> Gen<A> for Filtered<G, P, InputMarker<A>> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        cx.retry(site, "filter", self.place, |cx, site| {
            let value = ok!(self.inner.run(cx, site, input.clone()));
            Ok((self.keep)(&value).then_some(value))
        })
    }
}

/// See [`Gen::filter_map`].
#[derive(Clone, Copy)]
pub struct FilterMapped<G, F, I> {
    pub(super) inner: G,
    pub(super) f: F,
    pub(super) place: Place,
    pub(super) input: PhantomData<I>,
}

impl<A: Clone, C, G: Gen<A>, F: Fn(G::Output) -> Option<C>> Gen<A>
    for FilterMapped<G, F, InputMarker<A>>
{
    type Output = C;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<C, Stop> {
        cx.retry(site, "filter_map", self.place, |cx, site| {
            Ok((self.f)(ok!(self.inner.run(cx, site, input.clone()))))
        })
    }
}

/// See [`Gen::or`].
#[derive(Clone, Copy)]
pub struct Or<F, G, I> {
    pub(super) first: F,
    pub(super) fallback: G,
    pub(super) input: PhantomData<I>,
}

impl<A: Clone, F: Gen<A>, G: Gen<A, Output = F::Output>> Gen<A> for Or<F, G, InputMarker<A>> {
    type Output = F::Output;

    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<F::Output, Stop> {
        match cx.unless_discarded(site, |cx| self.first.run(cx, site.child(0), input.clone()))? {
            Some(value) => Ok(value),
            None => self.fallback.run(cx, site.child(1), input),
        }
    }
}
