//! Fixing a generator's input, mapping its output, and composing two.

use std::marker::PhantomData;

use super::{Gen, InputMarker};
use crate::trace::{Context, Site, Stop};

/// See [`Gen::with`].
#[derive(Clone, Copy)]
pub struct With<G, A> {
    pub(super) inner: G,
    pub(super) input: A,
}

impl<A: Clone, G: Gen<A>> Gen for With<G, A> {
    type Output = G::Output;

    #[inline(always)]
    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<G::Output, Stop> {
        self.inner.run(cx, site, self.input.clone())
    }

    #[inline(always)]
    fn run_many(
        &self,
        cx: &mut Context,
        first: Site,
        len: usize,
        (): (),
    ) -> Result<Vec<G::Output>, Stop> {
        self.inner.run_many(cx, first, len, self.input.clone())
    }
}

/// See [`Gen::map`].
#[derive(Clone, Copy)]
pub struct Map<G, F, I> {
    pub(super) inner: G,
    pub(super) f: F,
    pub(super) input: PhantomData<I>,
}

impl<A, C, G: Gen<A>, F: Fn(G::Output) -> C> Gen<A> for Map<G, F, InputMarker<A>> {
    type Output = C;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<C, Stop> {
        Ok((self.f)(ok!(self.inner.run(cx, site, input))))
    }
}

/// See [`Gen::then`].
#[derive(Clone, Copy)]
pub struct Then<F, G, I> {
    pub(super) first: F,
    pub(super) next: G,
    pub(super) input: PhantomData<I>,
}

impl<A, F: Gen<A>, G: Gen<F::Output>> Gen<A> for Then<F, G, InputMarker<A>> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let between = ok!(self.first.run(cx, site.child(0), input));
        self.next.run(cx, site.child(1), between)
    }
}
