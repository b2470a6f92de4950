//! What a property may return.

use std::fmt::Debug;

use super::{Cause, Failure};

/// What a property may return: `()`, a `bool`, or a `Result<(), E>` whose error is `Debug`.
///
/// It fails by panicking, or by returning `false` or an `Err`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a property cannot return `{Self}`",
    label = "expected `()`, `bool` or `Result<(), E>`",
    note = "a property fails by panicking, or by returning `false` or an `Err` that is `Debug`"
)]
pub trait Testable {
    #[doc(hidden)]
    fn refutation(self) -> Option<Refutation>;
}

/// A `false` or an `Err` that a property returned. Nothing outside this crate can name it,
/// which seals [`Testable`].
pub struct Refutation(pub(crate) Box<Failure>);

impl Refutation {
    #[cold]
    fn new(cause: Cause, error: Option<&dyn Debug>) -> Self {
        let message = error.map(|error| format!("{error:?}")).unwrap_or_default();
        Self(Box::new(Failure::new(cause, message)))
    }
}

impl Testable for () {
    #[inline(always)]
    fn refutation(self) -> Option<Refutation> {
        None
    }
}

impl Testable for bool {
    #[inline(always)]
    fn refutation(self) -> Option<Refutation> {
        if self { None } else { Some(Refutation::new(Cause::False, None)) }
    }
}

#[diagnostic::do_not_recommend]
impl<E: Debug> Testable for Result<(), E> {
    #[inline(always)]
    fn refutation(self) -> Option<Refutation> {
        match self {
            Ok(()) => None,
            Err(error) => Some(Refutation::new(Cause::Err, Some(&error))),
        }
    }
}

/// Names `!`, which is what `|_| panic!()` and `|_| todo!()` return.
pub trait Returns {
    type Output;
}

impl<T> Returns for fn() -> T {
    type Output = T;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl Testable for <fn() -> ! as Returns>::Output {
    fn refutation(self) -> Option<Refutation> {
        self
    }
}
