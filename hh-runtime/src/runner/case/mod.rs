//! One call of a property: what it can say, and how it can end.

mod panics;
mod testable;

use std::backtrace::Backtrace;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

pub use panics::assume;
pub(super) use panics::{Detail, catch, is_inside_property};
pub(super) use testable::Refutation;
pub use testable::Testable;

use crate::trace::Halt;

/// Why a case did not pass.
#[derive(Debug)]
pub(crate) enum Interruption {
    /// It was discarded, or its generator could not go on.
    Halted(Halt),
    Failed(Failure),
}

/// How a call of the user's code failed.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) cause: Cause,
    pub(crate) message: String,
    pub(crate) backtrace: Option<Arc<Backtrace>>,
    pub(crate) notes: Vec<String>,
}

/// The way in which a case failed, which tells one bug from another. Messages do not, as they quote the values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The place is unknown if the panic went past the hook.
    Panic(Option<Arc<str>>),
    False,
    Err,
    Timeout(Duration),
}

impl Failure {
    #[cold]
    pub(crate) fn new(cause: Cause, message: String) -> Self {
        Self { cause, message, backtrace: None, notes: Vec::new() }
    }

    /// Whether this is `first` over again, for the same value. A panic that went past the hook may
    /// at first have been given the place of one that an earlier case caught.
    pub(crate) fn repeats(&self, first: &Self) -> bool {
        let is_unplaced =
            matches!((&self.cause, &first.cause), (Cause::Panic(None), Cause::Panic(_)));
        self.cause == first.cause || (is_unplaced && self.message == first.message)
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Panic(Some(place)) => write!(f, "panicked at {place}"),
            Self::Panic(None) => f.write_str("panicked"),
            Self::False => f.write_str("returned false"),
            Self::Err => f.write_str("returned an error"),
            Self::Timeout(limit) => write!(f, "ran past its timeout of {limit:?}"),
        }
    }
}
