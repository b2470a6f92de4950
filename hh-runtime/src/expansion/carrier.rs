//! Boxing a large field or parameter while the later ones are drawn.
//!
//! A debug build gives each step of a `proc` its own copy of the bindings on the stack, so a large one
//! followed by many others would overflow it.

use crate::Gen;
use crate::trace::{Context, Site, Stop};

/// Carries a value from where it is drawn to where it is used: in a box if it `IS_LARGE`.
pub struct Carrier<const IS_LARGE: bool>;

impl Carrier<false> {
    /// The generator itself.
    #[inline(always)]
    pub fn drawing<G>(generator: G) -> G {
        generator
    }

    /// The value itself.
    #[inline(always)]
    pub fn pack<T>(value: T) -> T {
        value
    }

    /// The value itself.
    #[inline(always)]
    pub fn unpack<T>(value: T) -> T {
        value
    }
}

impl Carrier<true> {
    /// The generator, drawing straight into a box.
    pub fn drawing<G>(generator: G) -> IntoBox<G> {
        IntoBox(generator)
    }

    /// The value in a box.
    pub fn pack<T>(value: T) -> Box<T> {
        Box::new(value)
    }

    /// The value out of its box.
    #[expect(clippy::boxed_local, reason = "it undoes `pack`")]
    pub fn unpack<T>(value: Box<T>) -> T {
        *value
    }
}

pub struct IntoBox<G>(G);

impl<G: Gen> Gen for IntoBox<G> {
    type Output = Box<G::Output>;

    fn run(&self, cx: &mut Context, site: Site, (): ()) -> Result<Self::Output, Stop> {
        self.0.run_boxed(cx, site, ())
    }
}
