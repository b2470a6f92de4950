//! Frames: the steps during which the environment stays where it is, so that it can be borrowed.

use std::marker::PhantomData;

use super::function::{Brand, Fixed, Function};
use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// A `proc` that is about to run, and has not seen its input yet.
pub struct Start<'f, 'c, 'p, O>(pub(super) &'f mut Frame<'c, 'p, O>);

/// The input of a `proc`, which only [`Start::open`] reveals. It is apart from the [`Start`], into
/// which a debug build would be slow to copy it.
pub struct SealedInput<A>(pub(super) A);

impl<'f, 'c, 'p, O> Start<'f, 'c, 'p, O> {
    /// Fixes a function position.
    #[inline(always)]
    pub fn fix<'g, F: ?Sized>(&self, function: &'g F) -> Fixed<'p, 'g, F> {
        Fixed(function, PhantomData)
    }

    /// Reveals the input, after which no function position can be fixed.
    #[inline(always)]
    pub fn open<A>(self, input: SealedInput<A>) -> (A, &'f mut Frame<'c, 'p, O>) {
        (input.0, self.0)
    }
}

/// The randomness that is left for the commands of a block, in a `proc` whose output is `O`.
///
/// Code that holds one may see generated data, but can run only the generators that were fixed under
/// the brand `'p`.
pub struct Frame<'c, 'p, O> {
    pub(super) cx: &'c mut Context,
    pub(super) site: Site,
    pub(super) types: PhantomData<(Brand<'p>, fn() -> O)>,
}

/// A frame on `site`. It is written out, because a call would cost time in a debug build.
macro_rules! frame {
    ($cx:expr, $site:expr) => {
        Frame { cx: $cx, site: $site, types: std::marker::PhantomData }
    };
}

/// Splits a frame's sample as `>>>` does: gives the first part, and leaves the frame the second.
macro_rules! split {
    ($frame:expr) => {{
        let first = $frame.site.at::<0>();
        $frame.site = first.next_sibling();
        first
    }};
}

// In a debug build, `inline(always)` on a method that moves a value would take many times the stack
// for a long block.
impl<'p, O> Frame<'_, 'p, O> {
    /// `first(generator) >>>`, for an input that may borrow from the environment.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn first<A, G: Gen<A> + ?Sized>(
        &mut self,
        generator: Function<'p, '_, G, A>,
        input: A,
    ) -> Result<G::Output, Stop> {
        let site = split!(self);
        generator.0.run(self.cx, site, input)
    }

    /// `generator`, as the last arrow of a block.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn apply<A, G: Gen<A> + ?Sized>(
        &mut self,
        generator: Function<'p, '_, G, A>,
        input: A,
    ) -> Result<G::Output, Stop> {
        generator.0.run(self.cx, self.site, input)
    }

    /// `first(command) >>>`: the frame for a nested command that more commands may follow.
    #[inline(always)]
    pub fn split(&mut self) -> Frame<'_, 'p, O> {
        let site = split!(self);
        frame!(self.cx, site)
    }

    /// Enters the left operand of a `fanin`.
    #[inline(always)]
    pub fn left(&mut self) {
        self.site = self.site.at::<0>();
    }

    /// Enters the right operand of a `fanin`.
    #[inline(always)]
    pub fn right(&mut self) {
        self.site = self.site.at::<1>();
    }
}
