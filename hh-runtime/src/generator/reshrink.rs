//! Adding shrinks to a generator, and taking them away.

use std::marker::PhantomData;

use super::{Gen, InputMarker};
use crate::trace::{Context, Site, Stop};

/// See [`Gen::shrink`].
#[derive(Clone, Copy)]
pub struct WithShrinks<G, F, I> {
    pub(super) inner: G,
    pub(super) shrinks: F,
    pub(super) input: PhantomData<I>,
}

impl<A, G: Gen<A>, F, I> Gen<A> for WithShrinks<G, F, InputMarker<A>>
where
    F: Fn(&G::Output) -> I,
    I: IntoIterator<Item = G::Output>,
{
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        let mut value = ok!(self.inner.run(cx, site.child(0), input));
        if cx.is_traced() {
            cx.descend(site, &mut |index| {
                let shrunk = (self.shrinks)(&value).into_iter().nth(index);
                shrunk.map(|shrunk| value = shrunk).is_some()
            });
        }
        Ok(value)
    }
}

/// See [`Gen::prune`].
#[derive(Clone, Copy)]
pub struct Pruned<G, I> {
    pub(super) inner: G,
    pub(super) input: PhantomData<I>,
}

impl<A, G: Gen<A>> Gen<A> for Pruned<G, InputMarker<A>> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, input: A) -> Result<G::Output, Stop> {
        cx.frozen(|cx| self.inner.run(cx, site, input))
    }
}
