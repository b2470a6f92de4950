//! What a parent and its child say to each other.

use std::time::Duration;

use super::wire::{Wire, wire_enum, wire_struct};
use crate::coverage::CaseClass;
use crate::panics::{CaughtPanic, CaughtPanics};
use crate::runner::case::{Cause, Detail, Failure, Interruption};
use crate::runner::store::{Case, Fingerprint, Token};
use crate::trace::{Halt, SourceLine};

/// Asks the child to act on each case in turn, until a result ends the request.
pub(crate) struct Request {
    pub(crate) action: ValueTask,
    pub(crate) detail: Detail,
    pub(crate) cases: Vec<Case>,
}

/// What to do with a case's value, once it is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ValueTask {
    /// Drop it, to learn whether the parent can safely do the same.
    Drop,
    /// Format its parameters, or only the one with this index.
    Show(Option<u64>),
    Call,
}

/// What the child tells its parent. Each is sent at once, as the child may not live to send more.
pub(crate) enum ChildMessage {
    /// It has reached the run that it is to serve.
    Ready,
    /// The generator has made a value.
    Drawn,
    Shown(Vec<(&'static str, String)>),
    Noted(String),
    Finished(CallResult),
}

/// What came of one case.
#[derive(Default)]
pub(crate) struct CallResult {
    /// Why it did not pass.
    pub(crate) interruption: Option<Interruption>,
    /// Whether the child is about to end, after a panic that cannot unwind.
    pub(crate) is_last: bool,
    pub(crate) caught: CaughtPanics,
    /// The classes of `coverage` that it named.
    pub(crate) labels: Vec<CaseClass>,
    /// How far the property got into each of the trace's watched lists.
    pub(crate) progress: Vec<u64>,
    pub(crate) scores: Vec<(String, f64)>,
    /// Whether it ran threads side by side.
    pub(crate) is_racy: bool,
    /// Whether the theme of the case had a say in it.
    pub(crate) has_heeded: bool,
}

impl CallResult {
    /// Whether the rest of the request is dropped. After a score, the engine picks the next case.
    pub(crate) fn ends_request(&self) -> bool {
        self.interruption.is_some() || !self.scores.is_empty()
    }
}

wire_struct!(Request { action, detail, cases });
wire_struct!(CallResult {
    interruption,
    is_last,
    caught,
    labels,
    progress,
    scores,
    is_racy,
    has_heeded
});
wire_struct!(CaseClass { collector, name, count, themed_count, required, is_required_when_plain });
wire_struct!(Failure { cause, message, backtrace, notes, caught });
wire_struct!(CaughtPanics { count, first });
wire_struct!(CaughtPanic { place, message });
wire_struct!(SourceLine { file, line, column });
wire_enum!(Interruption { 0: Halted(halt), 1: Failed(failure) });
wire_enum!(ValueTask { 0: Drop, 1: Show(only), 2: Call });
wire_enum!(Detail { 0: Brief, 1: Full });
wire_enum!(ChildMessage {
    0: Ready,
    1: Drawn,
    2: Shown(values),
    3: Noted(note),
    4: Finished(result)
});
wire_enum!(Cause {
    0: Panic(place),
    1: FatalPanic(places),
    2: False,
    3: Err,
    4: Timeout(limit),
    5: Died(how),
});

impl Wire for Case {
    fn write(&self, out: &mut Vec<u8>) {
        Token::new(0, Fingerprint::NONE, self.clone()).to_string().write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(Token::parse(&String::read(bytes)?).ok()?.case)
    }
}

/// Only a discard is of use to the engine. Any other halt crosses as its text.
impl Wire for Halt {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Self::Discard { by, place } => Some((*by, *place)).write(out),
            other => (None::<(&str, SourceLine)>, other.to_string()).write(out),
        }
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        Some(match Wire::read(bytes)? {
            Some((by, place)) => Self::Discard { by, place },
            None => Self::InChild(String::read(bytes)?),
        })
    }
}

impl Wire for Duration {
    fn write(&self, out: &mut Vec<u8>) {
        (self.as_nanos() as u64).write(out);
    }

    fn read(bytes: &mut &[u8]) -> Option<Self> {
        u64::read(bytes).map(Self::from_nanos)
    }
}
