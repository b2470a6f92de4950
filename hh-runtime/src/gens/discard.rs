//! Throwing a case away.

use std::marker::PhantomData;
use std::panic::Location;

use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Throws the case away, so that the runner draws another. As a shrink, it is skipped.
///
/// ```
/// # use hh_runtime::prelude::*;
/// assert_eq!(gens::discard::<u8>().sample(1, 99, ()), None);
/// ```
#[track_caller]
pub fn discard<B>() -> Discard<B> {
    Discard { place: Location::caller(), output: PhantomData }
}

pub struct Discard<B> {
    place: Place,
    output: PhantomData<fn() -> B>,
}

copy_for_any!(Discard<B>);

impl<A, B> Gen<A> for Discard<B> {
    type Output = B;

    fn run(&self, cx: &mut Context, _: Site, _: A) -> Result<B, Stop> {
        Err(cx.discard("discard", self.place))
    }
}
