//! What a run met that is no failure of a case, but may explain one or be one in hiding.

use crate::panics::{CaughtPanic, CaughtPanics};
use crate::runner::case::Interruption;
use crate::trace::{Halt, SourceLine};

/// The panics and the unwinding that a run met outside its failures.
#[derive(Default)]
pub(crate) struct Incidents {
    /// The panics that something else caught, in cases that did not fail.
    pub(crate) caught: CaughtPanics,
    /// The first panic in the `Drop` of a value that the property was not called on.
    pub(crate) in_drop: Option<CaughtPanic>,
    /// Each `assume` that has unwound, and so may have poisoned a lock.
    pub(super) assumes: Vec<SourceLine>,
}

impl Incidents {
    pub(crate) fn note_discard(&mut self, result: &Result<(), Interruption>) {
        if let Err(Interruption::Halted(Halt::Discard { by: "assume", place })) = result {
            self.note_assume(*place);
        }
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.caught.merge(other.caught);
        self.in_drop = self.in_drop.take().or(other.in_drop);
        for &place in &other.assumes {
            self.note_assume(place);
        }
    }

    fn note_assume(&mut self, place: SourceLine) {
        if !self.assumes.contains(&place) {
            self.assumes.push(place);
        }
    }
}
