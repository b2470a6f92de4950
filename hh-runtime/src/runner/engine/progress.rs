//! A line on the terminal that shows a long run or shrink to be alive.

use std::time::Duration;

use crate::runner::identity::Identity;
use crate::runner::report::terminal::{is_interactive, print_uncaptured};
use crate::runner::report::text::escape_controls;

const QUIET_TIME: Duration = Duration::from_secs(2);
const INTERVAL: Duration = Duration::from_millis(250);
const ERASE_LINE: &str = "\r\x1b[K";
/// A line that wraps cannot be erased.
const NAME_WIDTH: usize = 30;

/// It takes its line away when dropped.
pub(super) struct Meter<'a> {
    identity: &'a Identity,
    due: Duration,
    is_showing: bool,
}

impl<'a> Meter<'a> {
    pub(super) fn new(identity: &'a Identity) -> Self {
        Self { identity, due: QUIET_TIME, is_showing: false }
    }

    pub(super) fn show(&mut self, elapsed: Duration, status: &dyn Fn() -> String) {
        if elapsed < self.due {
            return;
        }
        self.due = elapsed + INTERVAL;
        if is_interactive() {
            let name = self.identity.name().unwrap_or_else(|| "hh".to_owned());
            let function = name.rsplit("::").next().unwrap_or_default();
            let function: String = escape_controls(function).chars().take(NAME_WIDTH).collect();
            let seconds = elapsed.as_secs();
            print_uncaptured(&format!("{ERASE_LINE}{function}: {}, {seconds} s\r", status()));
            self.is_showing = true;
        }
    }
}

impl Drop for Meter<'_> {
    fn drop(&mut self) {
        if self.is_showing {
            print_uncaptured(ERASE_LINE);
        }
    }
}
