//! One call of a property: what it can say, and how it can end.

mod catch;
mod racy;
mod scores;
mod testable;

use std::fmt;
use std::time::Duration;

pub use catch::assume;
pub(crate) use catch::{Detail, FatalPanic, catch, catch_counting, is_inside_property};
pub(crate) use racy::{mark_as_racy, take_racy_mark};
pub(super) use scores::Scores;
pub use scores::{target, target_labelled};
pub(super) use testable::Refutation;
pub use testable::Testable;

use crate::panics::CaughtPanics;
use crate::trace::Halt;

/// Why a case did not pass.
pub(crate) enum Interruption {
    /// It was discarded, or its generator could not go on.
    Halted(Halt),
    Failed(Box<Failure>),
}

/// How a call of the user's code failed.
#[derive(Clone)]
pub(crate) struct Failure {
    pub(crate) cause: Cause,
    pub(crate) message: String,
    pub(crate) backtrace: Option<String>,
    pub(crate) notes: Vec<String>,
    /// The panics that something other than the runner caught during the call.
    pub(crate) caught: CaughtPanics,
}

/// The way in which a case failed, which tells one bug from another. Messages do not, as they quote the values.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Cause {
    /// The place is unknown if the panic went past the hook.
    Panic(Option<String>),
    /// A panic that aborts the process, known by the places of the last panics.
    FatalPanic(String),
    False,
    Err,
    Timeout(Duration),
    /// The child process that ran it ended. The text says how, and completes "It …".
    Died(String),
}

impl Failure {
    #[cold]
    pub(crate) fn new(cause: Cause, message: String) -> Box<Self> {
        Box::new(Self {
            cause,
            message,
            backtrace: None,
            notes: Vec::new(),
            caught: CaughtPanics::default(),
        })
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Panic(Some(place)) => write!(f, "panicked at {place}"),
            Self::Panic(None) => f.write_str("panicked"),
            Self::FatalPanic(_) => f.write_str("panicked in a way that aborts the process"),
            Self::Died(how) => f.write_str(how),
            Self::False => f.write_str("returned false"),
            Self::Err => f.write_str("returned an error"),
            Self::Timeout(limit) => write!(f, "ran past its timeout of {limit:?}"),
        }
    }
}
