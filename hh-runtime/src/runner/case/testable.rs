//! What a property may return.

use std::fmt::{self, Debug, Write};

use super::{Cause, Failure};
use crate::{debug_text, panics};

const BACKTRACE_HEADING: &str = "\n\nStack backtrace:\n";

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
    fn of_false() -> Self {
        Self(Failure::new(Cause::False, String::new()))
    }

    #[cold]
    fn of_error(error: &mut dyn ReturnedError) -> Self {
        let mut message = debug_text::written_by(&mut |out| error.write(out));
        if let Err(panic) = panics::quietly(&mut || error.discard()) {
            message += &format!("\n<its `Drop` {panic}>");
        }
        // Errors such as anyhow's end in a backtrace, which the report trims as it does a panic's.
        let backtrace = message.find(BACKTRACE_HEADING).map(|at| {
            let frames = message[at + BACKTRACE_HEADING.len()..].to_owned();
            message.truncate(at);
            frames
        });
        let mut failure = Failure::new(Cause::Err, message);
        failure.backtrace = backtrace;
        Self(failure)
    }
}

/// A property's error, with its type erased. Its `Debug` and its `Drop` may both panic.
trait ReturnedError {
    fn write(&self, out: &mut dyn Write) -> fmt::Result;
    fn discard(&mut self);
}

impl<E: Debug> ReturnedError for Option<E> {
    fn write(&self, out: &mut dyn Write) -> fmt::Result {
        match self {
            Some(error) => write!(out, "{error:?}"),
            None => Ok(()),
        }
    }

    fn discard(&mut self) {
        *self = None;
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
        if self { None } else { Some(Refutation::of_false()) }
    }
}

#[diagnostic::do_not_recommend]
impl<E: Debug> Testable for Result<(), E> {
    #[inline(always)]
    fn refutation(self) -> Option<Refutation> {
        match self {
            Ok(()) => None,
            Err(error) => Some(Refutation::of_error(&mut Some(error))),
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
