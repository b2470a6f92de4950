//! `int(0..9)`: the one error for an input that was written as an argument.
//!
//! The expansion calls a method of [`Callee`] before it calls the function. If the function takes the
//! arguments, that method does not apply, and the compiler goes on to that of [`OwnFunction`].

use std::ops::Deref;

/// A function that has the name of one of the library's, and is called with more arguments.
pub struct Callee<'f, F>(pub OwnFunction<'f, F>);

/// Such a function, if it is the user's own.
pub struct OwnFunction<'f, F>(pub &'f F);

impl<'f, F> Deref for Callee<'f, F> {
    type Target = OwnFunction<'f, F>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'f, F> OwnFunction<'f, F> {
    /// The function.
    pub fn given_an_input(&self) -> &'f F {
        self.0
    }

    /// The function.
    pub fn given_lengths(&self) -> &'f F {
        self.0
    }
}

// These return a type that cannot be inferred, about which the compiler says no more.
impl<G, F: Fn() -> G> Callee<'_, F> {
    /// Does not compile.
    pub fn given_an_input<T>(&self) -> T
    where
        G: InputAsArgument,
    {
        unreachable!("nothing meets the bound")
    }
}

impl<G, F: Fn(()) -> G> Callee<'_, F> {
    /// Does not compile.
    pub fn given_lengths<T>(&self) -> T
    where
        G: LengthsAsArgument,
    {
        unreachable!("nothing meets the bound")
    }
}

/// What no generator is.
#[diagnostic::on_unimplemented(
    message = "this generator takes an input, not an argument",
    label = "takes no argument",
    note = "write a range, a length or the items to the right of `-<`: `int() -< 0..9`",
    note = "or fix them with `with`: `vec(int().with(0..9))`"
)]
pub trait InputAsArgument {}

/// What no collection is.
#[diagnostic::on_unimplemented(
    message = "a collection's lengths are its input, not an argument",
    label = "takes only the generator of its elements",
    note = "write them to the right of `-<`: `vec(g) -< 0..=5`",
    note = "or fix them with `with`: `option(vec(g).with(0..=5))`"
)]
pub trait LengthsAsArgument {}
