//! A case as the user reads it.

use std::fmt::{Debug, Write};

/// The name and `Debug` text of each of a case's parameters.
#[derive(Clone, Debug, Default)]
pub struct Parameters(pub(super) Vec<(&'static str, String)>);

impl Parameters {
    /// Adds a parameter.
    pub fn show(&mut self, name: &'static str, value: &dyn Debug) {
        let mut text = String::new();
        if write!(text, "{value:?}").is_err() {
            text.push_str("<its `Debug` returned an error>");
        }
        self.0.push((name, text));
    }
}
