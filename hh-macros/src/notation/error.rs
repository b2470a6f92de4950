//! Mistakes in the notation, and how they reach the compiler.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::glyphs::Source;
use super::rust::called_functions;
use super::token::{Place, Token, Tokens};

pub(super) type Result<T> = std::result::Result<T, Error>;

pub(super) struct Error {
    place: Place,
    /// The second half of an arrow, or else `place` again.
    end: Span,
    headline: String,
    advice: Vec<String>,
}

impl Error {
    pub fn new(place: Place, headline: impl Into<String>) -> Self {
        Self { place, end: place.span, headline: headline.into(), advice: Vec::new() }
    }

    pub fn at(token: &Token, headline: impl Into<String>) -> Self {
        Self { end: token.trees[token.trees.len() - 1].span(), ..Self::new(token.place, headline) }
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

/// An expression that raises the errors in `program`. Its type is the compiler's error type, which
/// fits anywhere, so no further errors follow from it.
pub(super) fn emit(errors: &[Error], program: &[Token], source: Option<&Source>) -> TokenStream {
    let raises = errors.iter().map(|error| {
        let message = error.message(source);
        let arguments = quote_spanned!(error.end=> (#message));
        quote_spanned!(error.place.span=> ::core::compile_error! #arguments)
    });
    // Otherwise the imports that the program needs would be reported as unused.
    let functions = called_functions(program).into_iter().map(Tokens::stream);
    quote!({ #(let _ = #functions;)* #(#raises);* })
}
