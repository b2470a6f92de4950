//! The generators that `proc` makes.

use std::marker::PhantomData;
use std::panic::Location;

use super::run::Run;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// A chain of combinators as a generator. It is a scope, which the shrinker may replace by another
/// run of the same `proc`.
pub struct Proc<A, B, F> {
    chain: F,
    place: Place,
    types: PhantomData<fn(A) -> B>,
}

/// `proc x: &T`, which takes a reference of any lifetime.
pub struct ProcRef<T: ?Sized, B, F> {
    chain: F,
    place: Place,
    types: PhantomData<fn(&T) -> B>,
}

/// Makes a generator of the chain that `chain` builds.
#[track_caller]
#[inline(always)]
pub fn proc<A, B, F: Fn(Run<'_, A, B>) -> Result<B, Stop>>(chain: F) -> Proc<A, B, F> {
    Proc { chain, place: Location::caller(), types: PhantomData }
}

/// Like [`proc`], for an input that is borrowed.
#[track_caller]
#[inline(always)]
pub fn proc_ref<T: ?Sized, B, F: Fn(Run<'_, &T, B>) -> Result<B, Stop>>(
    chain: F,
) -> ProcRef<T, B, F> {
    ProcRef { chain, place: Location::caller(), types: PhantomData }
}

macro_rules! generator {
    ($name:ident<$input:ident $(: ?$sized:ident)?> takes $taken:ty $(, for $lifetime:lifetime)?) => {
        impl<$($lifetime,)? $input $(: ?$sized)?, B, F> Gen<$taken> for $name<$input, B, F>
        where
            F: Fn(Run<'_, $taken, B>) -> Result<B, Stop>,
        {
            type Output = B;

            #[inline]
            fn run(&self, cx: &mut Context, site: Site, input: $taken) -> Result<B, Stop> {
                let scope = cx.scope(site, self.place);
                (self.chain)(start!(scope.cx, scope.site, input))
            }
        }

        impl<$input $(: ?$sized)?, B, F: Clone> Clone for $name<$input, B, F> {
            fn clone(&self) -> Self {
                Self { chain: self.chain.clone(), place: self.place, types: PhantomData }
            }
        }

        impl<$input $(: ?$sized)?, B, F: Copy> Copy for $name<$input, B, F> {}
    };
}

generator!(Proc<A> takes A);
generator!(ProcRef<T: ?Sized> takes &'a T, for 'a);
