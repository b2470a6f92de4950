//! Which case this thread is running, for code that the property calls and for the panic hook.
//!
//! Storing its number is all that a passing case pays.

use std::cell::{Cell, RefCell};

/// Added to the running case's number, it makes that look like the last of its batch.
const LAST_OF_BATCH: u64 = 1 << 63;

thread_local! {
    static NUMBER: Cell<u64> = const { Cell::new(0) };
    /// What `NUMBER` was as each open [`scope`] began.
    static ENCLOSING: RefCell<Vec<u64>> = const { RefCell::new(Vec::new()) };
}

/// Runs `cases`, which must keep the cell at the number of the case that is running.
pub(crate) fn scope(cases: &mut dyn FnMut(&Cell<u64>)) {
    ENCLOSING.with_borrow_mut(|enclosing| enclosing.push(NUMBER.get()));
    NUMBER.with(cases);
    NUMBER.set(ENCLOSING.with_borrow_mut(Vec::pop).unwrap_or(0));
}

/// A number that changes from one case to the next.
pub(crate) fn case() -> u64 {
    NUMBER.get() & !LAST_OF_BATCH
}

/// Whether the outermost run is at case `number`. That case may have started a run of its own.
pub(crate) fn is_outermost_case(number: u64) -> bool {
    let outermost = ENCLOSING.with_borrow(|enclosing| enclosing.get(1).copied());
    outermost.unwrap_or(NUMBER.get()) | LAST_OF_BATCH == number | LAST_OF_BATCH
}

/// Makes the loop over cases return after this one.
pub(crate) fn end_batch() {
    NUMBER.set(NUMBER.get() | LAST_OF_BATCH);
}
