//! A case as the user reads it.

use std::cell::Cell;
use std::fmt::Debug;

use crate::debug_text;

thread_local! {
    /// The index of the only parameter to format, if the others are to get their names alone.
    static ONLY: Cell<Option<u64>> = const { Cell::new(None) };
}

/// The name and `Debug` text of each of a case's parameters.
#[derive(Clone, Debug, Default)]
pub struct Parameters(pub(super) Vec<(&'static str, String)>);

impl Parameters {
    /// Adds a parameter.
    pub fn show(&mut self, name: &'static str, value: &dyn Debug) {
        let is_wanted = ONLY.get().is_none_or(|index| index == self.0.len() as u64);
        self.0.push((name, if is_wanted { debug_text::bounded(value) } else { String::new() }));
    }

    /// Limits this thread to formatting one parameter, as the `Debug` of another may end the process.
    pub(super) fn show_only(index: Option<u64>) {
        ONLY.set(index);
    }
}
