//! Showing on a terminal how far a long comparison has come.

use std::cell::{Cell, RefCell};
use std::time::Instant;

use crate::output::progress::ProgressLine;
use crate::output::terminal::is_interactive;

/// The clock is read on one call in so many, since a call comes with every run of a generator.
const CALLS_PER_LOOK: u32 = 16;

/// A line that appears once the work has taken a while, and is erased when this is dropped.
pub(crate) struct StatusLine {
    /// The line and when the work began, unless standard error is no terminal.
    shown: Option<(RefCell<ProgressLine>, Instant)>,
    calls: Cell<u32>,
}

impl StatusLine {
    #[inline]
    pub(crate) fn new() -> Self {
        let shown = is_interactive().then(|| (RefCell::new(ProgressLine::new()), Instant::now()));
        Self { shown, calls: Cell::new(0) }
    }

    #[inline]
    pub(crate) fn show(&self, status: &dyn Fn() -> String) {
        let Some((line, start)) = &self.shown else { return };
        self.calls.set((self.calls.get() + 1) % CALLS_PER_LOOK);
        if self.calls.get() == 0 {
            line.borrow_mut().show(start.elapsed(), &|| format!("hh: {}", status()));
        }
    }
}
