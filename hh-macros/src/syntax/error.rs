//! A mistake in a macro's input, and how it reaches the compiler.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote_spanned};

use super::token::{Place, Token};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// A compile error: the tokens to underline, a headline, and lines of advice.
pub(crate) struct Error {
    pub start: Place,
    end: Span,
    pub headline: String,
    /// Each starts with `note: ` or `help: `.
    pub advice: Vec<String>,
}

impl Error {
    pub fn new(place: impl Into<Place>, headline: impl Into<String>) -> Self {
        let start = place.into();
        Self { start, end: start.span, headline: headline.into(), advice: Vec::new() }
    }

    /// An error that underlines `token`.
    pub fn at(token: &Token, headline: impl Into<String>) -> Self {
        Self::over(std::slice::from_ref(token), headline)
    }

    /// An error that underlines all of `tokens`.
    pub fn over(tokens: &[Token], headline: impl Into<String>) -> Self {
        match (tokens.first(), tokens.last().and_then(|last| last.trees.last())) {
            (Some(first), Some(last)) => {
                Self { end: last.span(), ..Self::new(first.place, headline) }
            }
            _ => Self::new(Span::call_site(), headline),
        }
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

    /// An expression that raises the error, with any `excerpt` of the source under the headline.
    pub fn raise(&self, excerpt: Option<String>) -> TokenStream {
        let mut message = self.headline.clone();
        for line in excerpt.as_slice() {
            message = message + "\n" + line;
        }
        for line in &self.advice {
            message = message + "\n" + line;
        }
        let arguments = quote_spanned!(self.end=> (#message));
        quote_spanned!(self.start.span=> ::core::compile_error! #arguments)
    }
}

impl ToTokens for Error {
    /// An item that raises the error.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.raise(None));
        tokens.extend(quote_spanned!(self.end=> ;));
    }
}
