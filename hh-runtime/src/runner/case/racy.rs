//! Whether the outcome of the running case may depend on how its threads are scheduled.

use std::cell::Cell;

thread_local! {
    static IS_RACY: Cell<bool> = const { Cell::new(false) };
}

/// Says that the case that this thread is running has run other threads side by side.
pub(crate) fn mark_as_racy() {
    IS_RACY.set(true);
}

/// Whether a case has been marked on this thread since this was last asked.
pub(crate) fn take_racy_mark() -> bool {
    IS_RACY.take()
}
