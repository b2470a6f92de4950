//! Function positions, branded so that none can be made from generated data.

use std::marker::PhantomData;

use crate::Gen;

/// Ties a value to one run of one `proc`. It is invariant, so no other run's brand can stand for it.
pub(super) type Brand<'p> = PhantomData<fn(&'p ()) -> &'p ()>;

/// What a function position holds. Only [`Start`](super::frame::Start) makes one, before the input
/// can be seen.
pub struct Fixed<'p, 'g, F: ?Sized>(pub(super) &'g F, pub(super) Brand<'p>);

impl<F: ?Sized> Clone for Fixed<'_, '_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: ?Sized> Copy for Fixed<'_, '_, F> {}

impl<'p, 'g, F: ?Sized> Fixed<'p, 'g, F> {
    /// The generator that `find` reaches by a method call, which sees through `Rc` and the like.
    ///
    /// The input's type is named only here, next to the input, whose borrows may be shorter than
    /// any that existed at the start. `find` has no size, so it can hold no generated data.
    #[inline(always)]
    pub fn function<G: ?Sized, A, R>(self, find: R) -> Function<'p, 'g, G, A>
    where
        R: FnOnce(&'g F) -> Found<'g, G, A>,
    {
        const { assert!(size_of::<R>() == 0, "a function position cannot depend on a variable") };
        Function(find(self.0).0, PhantomData, PhantomData)
    }
}

/// A generator from function position, and the type of its input.
pub struct Function<'p, 'g, G: ?Sized, A>(pub(super) &'g G, Brand<'p>, PhantomData<fn(A)>);

/// A generator that takes an `A`.
pub struct Found<'g, G: ?Sized, A>(&'g G, PhantomData<fn(A)>);

/// Every generator. On anything else the compiler finds no such method, and says so in a few lines;
/// a plain bound would have it list the types that implement `Gen`.
pub trait AsFunction<A> {
    /// Borrows the generator.
    #[inline(always)]
    fn as_function(&self) -> Found<'_, Self, A> {
        Found(self, PhantomData)
    }
}

impl<A, G: Gen<A> + ?Sized> AsFunction<A> for G {}
