//! Lines that a property adds to its report. Only the reported case pays for them.

use std::cell::{Cell, RefCell};
use std::fmt::Display;

use crate::debug_text;

thread_local! {
    static NOTES: RefCell<Option<Vec<String>>> = const { RefCell::new(None) };
    static LISTENER: Cell<Option<fn(&str)>> = const { Cell::new(None) };
}

/// Adds a line to the report, should this be the case that is reported.
///
/// `text` is not called for passing cases or while shrinking, so it may be costly.
///
/// ```
/// use hh_runtime::note;
/// use hh_runtime::prelude::*;
///
/// let report = Config::new().persist(false).run(gens::int().with(0..100), |n: u32| {
///     note(|| format!("its square is {}", n * n));
///     n < 12
/// });
/// assert!(report.to_string().contains("its square is 144"));
/// ```
pub fn note<T: Display>(text: impl FnOnce() -> T) {
    if are_wanted() {
        let mut text = Some(text);
        add(debug_text::written_by(&mut |out| match text.take() {
            Some(text) => write!(out, "{}", text()),
            None => Ok(()),
        }));
    }
}

/// Whether this call of the property is one for the report.
pub(crate) fn are_wanted() -> bool {
    NOTES.with_borrow(Option::is_some)
}

/// Has `listener` hear each of this thread's notes as it is made, since the process may then die.
pub(crate) fn listen(listener: fn(&str)) {
    LISTENER.set(Some(listener));
}

fn add(note: String) {
    if let Some(listener) = LISTENER.get() {
        listener(&note);
    }
    NOTES.with_borrow_mut(|notes| notes.get_or_insert_default().push(note));
}

/// Runs `body`, which must not unwind, and returns the notes that it made if they are `wanted`.
pub(crate) fn taking_notes<R>(wanted: bool, body: impl FnOnce() -> R) -> (R, Vec<String>) {
    let outer = NOTES.replace(wanted.then(Vec::new));
    let result = body();
    (result, NOTES.replace(outer).unwrap_or_default())
}
