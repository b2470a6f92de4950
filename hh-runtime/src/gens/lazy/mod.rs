//! Recursion: generators that are built only when they are run.

mod deferred;
mod erased;
mod named;
mod per_thread;
mod quota;

use std::mem::ManuallyDrop;
use std::panic::Location;

use self::deferred::{BuildAndRun, Built};
use self::erased::{ErasedGen, ErasedRefGen};
pub use self::named::lazy_fn;
use crate::Gen;
use crate::trace::{Context, Place, Site, Stop};

/// Builds a generator only when it is run, which lets a generator mention itself.
///
/// The value shrinks as that generator's does, and the default shrinker also puts a descendant in its
/// place. For an input that is borrowed, use [`lazy_ref`].
///
/// It calls `build` once on each thread, and keeps the generator. But a recursion has no end of levels
/// to keep, so from where a `lazy` runs inside one of the same function, each calls it at every use.
///
/// ```
/// # use hh_runtime::prelude::*;
/// use hh_runtime::arrow::{Either, arr, fanin};
///
/// // How many heads come before the first tail.
/// fn heads() -> impl Gen<Output = u32> {
///     gens::boolean()
///         .map(|head| if head { Either::Left(()) } else { Either::Right(()) })
///         .then(fanin(gens::lazy(heads).map(|rest| rest + 1), arr(|()| 0)))
/// }
/// assert!(heads().sample(1, 99, ()).unwrap() < 64);
/// ```
#[track_caller]
#[inline(always)]
pub fn lazy<'f, A, G, F>(build: F) -> Lazy<'f, A, G::Output>
where
    G: Gen<A>,
    F: Fn() -> G + Send + Sync + 'f,
{
    let build = ManuallyDrop::new(Some(Box::new(build) as _));
    Lazy { build, built: const { Built::new::<F>() }, place: Location::caller() }
}

/// [`lazy`], for a generator that takes a reference of any lifetime, as a `proc x: &T` does.
///
/// With it, a recursive generator can walk a value that was drawn before.
///
/// ```
/// use hh_runtime::gens::{int, lazy_ref, vec};
/// use hh_runtime::prelude::*;
///
/// enum Type {
///     Digit,
///     List(Box<Type>),
/// }
///
/// fn literal() -> impl for<'a> Gen<&'a Type, Output = String> {
///     gen_proc!(proc ty: &Type -> match ty {
///         Type::Digit => do { n <- int() -< 0..=9; return n.to_string() },
///         Type::List(item) => do {
///             items <- vec(lazy_ref(literal)) -< (2, &**item);
///             return format!("[{}]", items.join(","))
///         },
///     })
/// }
/// assert_eq!(literal().sample(1, 99, &Type::List(Box::new(Type::Digit))).unwrap().len(), 5);
/// ```
#[track_caller]
#[inline(always)]
pub fn lazy_ref<'f, T: ?Sized, B, G, F>(build: F) -> LazyRef<'f, T, B>
where
    G: for<'a> Gen<&'a T, Output = B>,
    F: Fn() -> G + Send + Sync + 'f,
{
    let build = ManuallyDrop::new(Some(Box::new(build) as _));
    LazyRef { build, built: const { Built::new::<F>() }, place: Location::caller() }
}

/// The type of the function is erased, or a recursive `impl Gen` would contain itself.
///
/// The fields are in no struct shared with [`LazyRef`], which a debug build would have to copy.
/// The alignment speeds up the copies that remain.
#[repr(align(16))]
pub struct Lazy<'f, A, B> {
    build: Erased<dyn BuildAndRun<A, B, Kept<'f, A, B>> + Send + Sync + 'f>,
    built: Built<Kept<'f, A, B>>,
    place: Place,
}

#[repr(align(16))]
pub struct LazyRef<'f, T: ?Sized, B> {
    build: Erased<RefFunction<'f, T, B>>,
    built: Built<KeptRef<'f, T, B>>,
    place: Place,
}

/// A function, absent only once it has been dropped. A function item takes no allocation.
type Erased<F> = ManuallyDrop<Option<Box<F>>>;

type Kept<'f, A, B> = dyn ErasedGen<A, B> + 'f;

type KeptRef<'f, T, B> = dyn ErasedRefGen<T, B> + 'f;

type RefFunction<'f, T, B> =
    dyn for<'a> BuildAndRun<&'a T, B, KeptRef<'f, T, B>> + Send + Sync + 'f;

macro_rules! generator {
    ($name:ident<$input:ident $(: ?$sized:ident)?> takes $taken:ty) => {
        impl<$input $(: ?$sized)?, B> Gen<$taken> for $name<'_, $input, B> {
            type Output = B;

            #[inline(always)]
            fn run(&self, cx: &mut Context, site: Site, input: $taken) -> Result<B, Stop> {
                let Some(build) = &*self.build else { unreachable!("it has not been dropped") };
                build.build_and_run(cx, site, input, &self.built, self.place)
            }
        }

        /// A recursive generator is built and dropped at every level, and dropping a `Box<dyn _>` is
        /// slow even when it holds nothing. This is one test.
        impl<$input $(: ?$sized)?, B> Drop for $name<'_, $input, B> {
            #[inline(always)]
            fn drop(&mut self) {
                if *self.built.holds_anything.get_mut() {
                    self.built.release(self.build.take());
                }
            }
        }
    };
}

generator!(Lazy<A> takes A);
generator!(LazyRef<T: ?Sized> takes &T);
