//! Composition and `first`, each fused with the `arr` before it.

use super::frame::Frame;
use super::function::Function;
use crate::Gen;
use crate::trace::Stop;

/// A chain of arrows, part of the way through: those so far have given the environment `E`.
///
/// Each method composes one more arrow, and runs it at once. So a chain has no type that grows with
/// its length, for the compiler to solve or to print, and a step's captures last only for that step.
#[must_use]
pub struct Chain<'f, 'c, 'p, E, O> {
    frame: &'f mut Frame<'c, 'p, O>,
    env: Result<E, Stop>,
}

impl<'c, 'p, O> Frame<'c, 'p, O> {
    /// The identity arrow on `env`, from which a chain starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn chain<E>(&mut self, env: E) -> Chain<'_, 'c, 'p, E, O> {
        Chain { frame: self, env: Ok(env) }
    }
}

/// Calls a step on the environment `E`. A large one is kept out of line, as the optimiser takes
/// minutes over a function in which a hundred names are live.
macro_rules! step {
    ($step:expr, $env:expr) => {
        if const { !cfg!(debug_assertions) && size_of::<E>() > 64 } {
            call_out_of_line($step, $env)
        } else {
            ($step)($env)
        }
    };
}

#[inline(never)]
fn call_out_of_line<E, N>(step: impl FnOnce(E) -> N, env: E) -> N {
    step(env)
}

// In a debug build, `inline(always)` would take eight times the stack for a long block.
impl<'f, 'c, 'p, E, O> Chain<'f, 'c, 'p, E, O> {
    /// `>>> arr(split) >>> first(generator)`
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bind<A, R, G: Gen<A> + ?Sized>(
        self,
        split: impl FnOnce(E) -> (A, R),
        generator: Function<'p, '_, G, A>,
    ) -> Chain<'f, 'c, 'p, (G::Output, R), O> {
        let frame = self.frame;
        let parts = match self.env {
            Ok(env) => step!(split, env),
            Err(stop) => return Chain { frame, env: Err(stop) },
        };
        let site = split!(frame);
        match generator.0.run(frame.cx, site, parts.0) {
            Ok(value) => Chain { frame, env: Ok((value, parts.1)) },
            Err(stop) => Chain { frame, env: Err(stop) },
        }
    }

    /// `>>> first(command)`, where the environment rests in the frame of `command` while it runs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn nest<N>(
        self,
        command: impl FnOnce(E, &mut Frame<'c, 'p, O>) -> Result<N, Stop>,
    ) -> Chain<'f, 'c, 'p, N, O> {
        let frame = self.frame;
        match self.env {
            Ok(env) => Chain { env: step!(|env| command(env, frame), env), frame },
            Err(stop) => Chain { frame, env: Err(stop) },
        }
    }

    /// `>>> arr(pure)`, at the end of a `proc`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn ret(self, pure: impl FnOnce(E) -> O) -> Result<O, Stop> {
        Ok(pure(ok!(self.env)))
    }

    /// `>>> arr(pure) >>> generator`, at the end of a `proc`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn apply<A, G: Gen<A, Output = O> + ?Sized>(
        self,
        pure: impl FnOnce(E) -> A,
        generator: Function<'p, '_, G, A>,
    ) -> Result<O, Stop> {
        let input = pure(ok!(self.env));
        generator.0.run(self.frame.cx, self.frame.site, input)
    }

    /// `>>> command`, at the end of a `proc`, where the environment rests as in [`nest`](Self::nest).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish(
        self,
        command: impl FnOnce(E, &mut Frame<'c, 'p, O>) -> Result<O, Stop>,
    ) -> Result<O, Stop> {
        command(ok!(self.env), self.frame)
    }

    /// Hands the environment back to the frame that started the chain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end(self) -> Result<E, Stop> {
        self.env
    }
}
