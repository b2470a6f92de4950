//! A case as the user reads it.

use std::fmt::Debug;

use crate::debug_text;

/// The name and `Debug` text of each of a case's parameters.
#[derive(Clone, Debug, Default)]
pub struct Parameters(pub(super) Vec<(&'static str, String)>);

impl Parameters {
    /// Adds a parameter.
    pub fn show(&mut self, name: &'static str, value: &dyn Debug) {
        self.0.push((name, debug_text::bounded(value)));
    }
}
