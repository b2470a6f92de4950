//! A line on the terminal that shows long work to be alive.

use std::time::Duration;

use super::terminal::{is_interactive, print_uncaptured};

const QUIET_TIME: Duration = Duration::from_secs(2);
const INTERVAL: Duration = Duration::from_millis(250);
const ERASE_LINE: &str = "\r\x1b[K";

/// A status line that appears once work has taken a while, and is erased when this is dropped.
pub(crate) struct ProgressLine {
    due: Duration,
    is_showing: bool,
}

impl ProgressLine {
    pub(crate) fn new() -> Self {
        Self { due: QUIET_TIME, is_showing: false }
    }

    /// Rewrites the line if it is due. `status` must be short, as a line that wraps cannot be erased.
    pub(crate) fn show(&mut self, elapsed: Duration, status: &dyn Fn() -> String) {
        if elapsed < self.due {
            return;
        }
        self.due = elapsed + INTERVAL;
        if is_interactive() {
            print_uncaptured(&format!("{ERASE_LINE}{}, {} s\r", status(), elapsed.as_secs()));
            self.is_showing = true;
        }
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.is_showing {
            print_uncaptured(ERASE_LINE);
        }
    }
}
