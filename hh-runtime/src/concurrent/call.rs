//! The record of one command's run against the real system.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::stateful::Handle;

/// Numbers the starts and the returns of calls, on all threads, in the order in which they happen.
#[derive(Default)]
pub(super) struct Clock(AtomicUsize);

impl Clock {
    fn tick(&self) -> usize {
        self.0.fetch_add(1, Ordering::SeqCst)
    }
}

/// A command that was started.
pub(super) struct Call<'c, C, R> {
    pub(super) command: &'c C,
    pub(super) handle: Handle,
    pub(super) started: usize,
    /// When it returned, and what. A command that panicked has neither.
    pub(super) returned: Option<(usize, R)>,
}

impl<'c, C, R> Call<'c, C, R> {
    /// Executes `commands` in turn, and adds each to `calls` as it starts. Their handles follow those
    /// of `earlier` other commands.
    pub(super) fn record_all(
        calls: &mut Vec<Self>,
        commands: &'c [C],
        earlier: usize,
        clock: &Clock,
        execute: &impl Fn(&C, Handle) -> R,
    ) {
        for (index, command) in commands.iter().enumerate() {
            let handle = Handle::at(earlier + index);
            calls.push(Self { command, handle, started: clock.tick(), returned: None });
            let result = execute(command, handle);
            calls[index].returned = Some((clock.tick(), result));
        }
    }

    /// Whether it had returned when `other` started, and so must come first in any order.
    pub(super) fn precedes(&self, other: &Self) -> bool {
        self.returned.as_ref().is_some_and(|(time, _)| *time < other.started)
    }
}
