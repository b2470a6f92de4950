//! What expansions call for the sake of the type checker. None of it does anything at run time.

use std::marker::PhantomData;

use crate::Gen;

/// A generator in function position, and the type of its input.
pub struct Function<'g, G: ?Sized, A>(pub(super) &'g G, PhantomData<fn(A)>);

/// Every generator. On anything else the compiler finds no such method, and says so in a few lines;
/// a plain bound would have it list the types that implement `Gen`.
pub trait AsFunction<A> {
    /// Borrows the generator.
    #[inline(always)]
    fn as_function(&self) -> Function<'_, Self, A> {
        Function(self, PhantomData)
    }
}

impl<A, G: Gen<A> + ?Sized> AsFunction<A> for G {}

/// What stands in the environment for a binding that will be assigned again, and a twin of its type.
#[inline(always)]
pub fn placeholder<T>() -> (Option<T>, Option<T>) {
    (None, None)
}

/// Ends the branch in which a [`placeholder`] holds a value.
pub fn never() -> ! {
    unreachable!("a placeholder is empty")
}

/// `()`, which is all that an `if` without `else` can return.
#[diagnostic::on_unimplemented(
    message = "an `if` without `else` cannot return `{Self}`",
    label = "this would be thrown away",
    note = "`return` gives its own block a value, and is not an early exit: put what follows in an `else`"
)]
pub trait Nothing {}

#[diagnostic::do_not_recommend]
impl Nothing for () {}

/// Catches `if done { return value }`, which would otherwise run on in silence.
#[inline(always)]
pub fn nothing(_: impl Nothing) {}

/// A tuple. The compiler names this macro in its error when the tuple holds a borrow of a binding.
#[doc(hidden)]
#[macro_export]
macro_rules! a_borrow_cannot_outlive_a_command {
    ($($parts:tt)*) => {
        ($($parts)*)
    };
}
