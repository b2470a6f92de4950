//! A panic in a generator that is put off until the generator has finished.
//!
//! Unwinding leaves no trace to shrink. So where a generator can end its value early, as a sequence
//! of commands can at the one on which the model panics, it does so, and the runner takes the panic
//! for that value's failure.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

thread_local! {
    /// Whether [`collecting`] is there to resume a panic.
    static IS_COLLECTING: Cell<bool> = const { Cell::new(false) };
    static FIRST: Cell<Option<Box<dyn Any + Send>>> = const { Cell::new(None) };
}

/// Runs `generate`, and then resumes the first panic that it postponed.
pub(crate) fn collecting(generate: &mut dyn FnMut()) {
    let (was_collecting, outer) = (IS_COLLECTING.replace(true), FIRST.take());
    let escaped = catch_unwind(AssertUnwindSafe(generate)).err();
    IS_COLLECTING.set(was_collecting);
    if let Some(payload) = FIRST.replace(outer).or(escaped) {
        resume_unwind(payload);
    }
}

/// Whether the running generator has postponed a panic.
pub(crate) fn is_pending() -> bool {
    let first = FIRST.take();
    let is_pending = first.is_some();
    FIRST.set(first);
    is_pending
}

/// Runs `body`, and says whether it panicked. Outside [`collecting`], the panic goes on unwinding.
pub(crate) fn postpone(body: &mut dyn FnMut()) -> bool {
    let Err(payload) = catch_unwind(AssertUnwindSafe(body)) else { return false };
    if !IS_COLLECTING.get() {
        resume_unwind(payload);
    }
    FIRST.set(FIRST.take().or(Some(payload)));
    true
}
