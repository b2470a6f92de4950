//! Composition, `first`, `right` and `fanin`, each fused with the `arr` before it.

use std::marker::PhantomData;

use super::checks::Function;
use crate::Gen;
use crate::arrow::Either;
use crate::trace::{Context, Site, Stop};

/// A chain of arrows, part of the way through: those so far have given the environment `E`, and the
/// last one will give an `O`.
///
/// Each method composes one more arrow, and runs it at once. So a chain has no type that grows with
/// its length, for the compiler to solve or to print.
///
/// The restriction holds for any caller. Only pure steps see the environment; they are `Fn`, so they
/// cannot leave it in a variable; and nothing that they return is run. The one way to see a result is
/// to end the chain, which uses up its randomness.
#[must_use]
pub struct Chain<'c, E, O> {
    pub(super) cx: &'c mut Context,
    /// The randomness of the rest of the chain.
    pub(super) site: Site,
    pub(super) env: Result<E, Stop>,
    pub(super) output: PhantomData<fn() -> O>,
}

/// A chain that starts from `input`. Written out, because a call would copy that in a debug build.
macro_rules! start {
    ($cx:expr, $site:expr, $input:expr) => {
        Chain { cx: $cx, site: $site, env: Ok($input), output: std::marker::PhantomData }
    };
}

/// The value in `result`; or, if it is a `Stop`, returns the rest of `chain`, none of which will run.
macro_rules! or_skip {
    ($chain:ident, $result:expr) => {
        match $result {
            Ok(value) => value,
            Err(stop) => {
                return Chain {
                    env: Err(stop),
                    cx: $chain.cx,
                    site: $chain.site,
                    output: std::marker::PhantomData,
                }
            }
        }
    };
}

/// The rest of `chain`, after a step that has run on its first child site and given `env`.
macro_rules! resume {
    ($chain:ident, $env:expr) => {
        Chain {
            env: Ok($env),
            cx: $chain.cx,
            site: $chain.site.at::<1>(),
            output: std::marker::PhantomData,
        }
    };
}

/// Calls a pure step on the environment `E`. A large one is kept out of line, as the optimiser takes
/// minutes over a function in which a hundred names are live.
macro_rules! step {
    ($pure:expr, $env:expr) => {
        if const { !cfg!(debug_assertions) && size_of::<E>() > 64 } {
            $crate::expansion::notation::chain::call_out_of_line($pure, $env)
        } else {
            ($pure)($env)
        }
    };
}

#[inline(never)]
pub(super) fn call_out_of_line<E, N>(pure: impl FnOnce(E) -> N, env: E) -> N {
    pure(env)
}

// In a debug build, `inline(always)` would save a twentieth of the instructions, and take eight
// times the stack for a long block.
impl<'c, E, O> Chain<'c, E, O> {
    /// `>>> arr(pure)`
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn arr<N>(self, pure: impl Fn(E) -> N) -> Chain<'c, N, O> {
        let env = pure(or_skip!(self, self.env));
        start!(self.cx, self.site, env)
    }

    /// `>>> arr(pure)`, at the end of a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ret(self, pure: impl Fn(E) -> O) -> Result<O, Stop> {
        match self.env {
            Ok(env) => Ok(pure(env)),
            Err(stop) => Err(stop),
        }
    }

    /// `>>> arr(pure) >>> generator`, at the end of a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn apply<A, G>(
        self,
        pure: impl Fn(E) -> A,
        generator: Function<'_, G, A>,
    ) -> Result<O, Stop>
    where
        G: Gen<A, Output = O> + ?Sized,
    {
        match self.env {
            Ok(env) => generator.0.run(self.cx, self.site, pure(env)),
            Err(stop) => Err(stop),
        }
    }

    /// `>>> arr(split) >>> first(generator)`
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bind<A, R, G: Gen<A> + ?Sized>(
        self,
        split: impl Fn(E) -> (A, R),
        generator: Function<'_, G, A>,
    ) -> Chain<'c, (G::Output, R), O> {
        let parts = step!(split, or_skip!(self, self.env));
        let drawn = generator.0.run(self.cx, self.site.at::<0>(), parts.0);
        resume!(self, (or_skip!(self, drawn), parts.1))
    }

    /// `>>> arr(split) >>> first(chain)`
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first<A, R, B>(
        self,
        split: impl Fn(E) -> (A, R),
        chain: impl Fn(Chain<'_, A, B>) -> Result<B, Stop>,
    ) -> Chain<'c, (B, R), O> {
        let parts = step!(split, or_skip!(self, self.env));
        let drawn = chain(start!(self.cx, self.site.at::<0>(), parts.0));
        resume!(self, (or_skip!(self, drawn), parts.1))
    }

    /// `>>> arr(select) >>> right(chain) >>> arr(merge)`, at the end of a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn right<A>(
        self,
        select: impl Fn(E) -> Either<O, A>,
        chain: impl Fn(Chain<'_, A, O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        match self.env {
            Ok(env) => match select(env) {
                Either::Left(value) => Ok(value),
                Either::Right(input) => chain(start!(self.cx, self.site, input)),
            },
            Err(stop) => Err(stop),
        }
    }
}

impl<L, R, S, O> Chain<'_, (Either<L, R>, S), O> {
    /// `>>> arr(distrib) >>> fanin(left, right)`, at the end of a chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fanin(
        self,
        left: impl Fn(Chain<'_, (L, S), O>) -> Result<O, Stop>,
        right: impl Fn(Chain<'_, (R, S), O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        match self.env {
            Ok((Either::Left(own), shared)) => {
                left(start!(self.cx, self.site.at::<0>(), (own, shared)))
            }
            Ok((Either::Right(own), shared)) => {
                right(start!(self.cx, self.site.at::<1>(), (own, shared)))
            }
            Err(stop) => Err(stop),
        }
    }
}
