//! Inputs that borrow from the environment.

use super::chain::Chain;
use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// A generator that waits for its input. It was fixed before the environment could be seen.
pub struct Borrower<'r, G: ?Sized> {
    generator: &'r G,
    cx: &'r mut Context,
    site: Site,
}

/// What a [`Borrower`] drew, closed to the pure step that carries it out.
pub struct Drawn<B>(Result<B, Stop>);

impl<G: ?Sized> Borrower<'_, G> {
    /// Gives the generator its input.
    #[inline]
    pub fn apply<A>(self, input: A) -> Drawn<G::Output>
    where
        G: Gen<A>,
    {
        Drawn(self.generator.run(self.cx, self.site, input))
    }
}

impl<'c, E, O> Chain<'c, E, O> {
    /// [`bind`](Self::bind), turned inside out: `split` hands the input over, instead of returning it,
    /// so that it can borrow from what `split` goes on to return.
    #[inline]
    pub fn lend<B, R, G: ?Sized>(
        self,
        generator: &G,
        split: impl Fn(E, Borrower<'_, G>) -> (Drawn<B>, R),
    ) -> Chain<'c, (B, R), O> {
        let env = or_skip!(self, self.env);
        let borrower = Borrower { generator, cx: self.cx, site: self.site.at::<0>() };
        let (drawn, rest) = step!(|env| split(env, borrower), env);
        resume!(self, (or_skip!(self, drawn.0), rest))
    }
}
