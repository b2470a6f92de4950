//! The generators that `proc` makes.

use std::marker::PhantomData;
use std::panic::Location;

use super::frame::{Frame, SealedInput, Start};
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

/// `proc<'a>`, which takes every input that its chain does.
pub struct ProcFor<B, F> {
    chain: F,
    place: Place,
    types: PhantomData<fn() -> B>,
}

/// Makes a generator of the chain that `chain` builds.
#[track_caller]
#[inline(always)]
pub fn proc<A, B, F: Fn(Start<'_, '_, '_, B>, SealedInput<A>) -> Result<B, Stop>>(
    chain: F,
) -> Proc<A, B, F> {
    Proc { chain, place: Location::caller(), types: PhantomData }
}

/// Like [`proc`], for an input that is borrowed.
#[track_caller]
#[inline(always)]
pub fn proc_ref<T: ?Sized, B, F: Fn(Start<'_, '_, '_, B>, SealedInput<&T>) -> Result<B, Stop>>(
    chain: F,
) -> ProcRef<T, B, F> {
    ProcRef { chain, place: Location::caller(), types: PhantomData }
}

/// Like [`proc`], for a chain that takes `A` with any lifetimes in it.
#[track_caller]
#[inline(always)]
pub fn proc_for<A, B, F: Fn(Start<'_, '_, '_, B>, SealedInput<A>) -> Result<B, Stop>>(
    chain: F,
) -> ProcFor<B, F> {
    ProcFor { chain, place: Location::caller(), types: PhantomData }
}

/// A chain holds the generators that it runs, so its size says how much code it stands for. Small
/// ones are always inlined, which makes a helper free. Inlining all of them could take exponential
/// time to compile.
const SMALL_CHAIN_BYTES: usize = 64;

#[inline]
fn run_large<A, B>(
    chain: &impl Fn(Start<'_, '_, '_, B>, SealedInput<A>) -> Result<B, Stop>,
    cx: &mut Context,
    site: Site,
    input: A,
) -> Result<B, Stop> {
    chain(Start(&mut frame!(cx, site.scope_key())), SealedInput(input))
}

#[cold]
#[inline(never)]
fn run_indirectly<A, B>(
    chain: &impl Fn(Start<'_, '_, '_, B>, SealedInput<A>) -> Result<B, Stop>,
    cx: &mut Context,
    site: Site,
    input: A,
    place: Place,
) -> Result<B, Stop> {
    let scope = cx.scope(site, place);
    chain(Start(&mut frame!(scope.cx, scope.site)), SealedInput(input))
}

macro_rules! generator {
    ($name:ident<$($input:ident $(: ?$sized:ident)?)?> takes $taken:ty $(, for $free:tt)?) => {
        impl<$($free,)? $($input $(: ?$sized)?,)? B, F> Gen<$taken> for $name<$($input,)? B, F>
        where
            F: Fn(Start<'_, '_, '_, B>, SealedInput<$taken>) -> Result<B, Stop>,
        {
            type Output = B;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn run(&self, cx: &mut Context, site: Site, input: $taken) -> Result<B, Stop> {
                if !cx.is_direct() {
                    run_indirectly(&self.chain, cx, site, input, self.place)
                } else if const { cfg!(debug_assertions) || size_of::<F>() <= SMALL_CHAIN_BYTES } {
                    (self.chain)(Start(&mut frame!(cx, site.scope_key())), SealedInput(input))
                } else {
                    run_large(&self.chain, cx, site, input)
                }
            }
        }

        impl<$($input $(: ?$sized)?,)? B, F: Clone> Clone for $name<$($input,)? B, F> {
            fn clone(&self) -> Self {
                Self { chain: self.chain.clone(), place: self.place, types: PhantomData }
            }
        }

        impl<$($input $(: ?$sized)?,)? B, F: Copy> Copy for $name<$($input,)? B, F> {}
    };
}

generator!(Proc<A> takes A);
generator!(ProcRef<T: ?Sized> takes &'a T, for 'a);
generator!(ProcFor<> takes A, for A);
