//! Mistakes in the notation, and how they reach the compiler.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::glyphs::Source;
use super::token::{Place, Token};

pub(super) type Result<T> = std::result::Result<T, Error>;

pub(super) struct Error {
    place: Place,
    headline: String,
    advice: Vec<String>,
}

impl Error {
    pub fn new(place: Place, headline: impl Into<String>) -> Self {
        Self { place, headline: headline.into(), advice: Vec::new() }
    }

    pub fn at(token: &Token, headline: impl Into<String>) -> Self {
        Self::new(token.place, headline)
    }

    /// Adds a line that says why.
    pub fn note(mut self, text: impl AsRef<str>) -> Self {
        self.advice.push(format!("note: {}", text.as_ref()));
        self
    }

    /// Adds a line that says what to write.
    pub fn help(mut self, text: impl AsRef<str>) -> Self {
        self.advice.push(format!("help: {}", text.as_ref()));
        self
    }

    pub fn headline(&self) -> &str {
        &self.headline
    }

    pub fn advice(&self) -> &[String] {
        &self.advice
    }

    fn message(&self, source: Option<&Source>) -> String {
        let excerpt = source.zip(self.place.offset).map(|(source, offset)| source.excerpt(offset));
        let mut lines = vec![self.headline.clone()];
        lines.extend(excerpt);
        lines.extend_from_slice(&self.advice);
        lines.join("\n")
    }
}

/// An expression that raises the errors. Its type is the compiler's error type, which fits
/// anywhere, so no further errors follow from it.
pub(super) fn emit(errors: &[Error], source: Option<&Source>) -> TokenStream {
    let raises = errors.iter().map(|error| {
        let message = error.message(source);
        quote_spanned!(error.place.span=> ::core::compile_error!(#message))
    });
    quote!({ #(#raises);* })
}
