//! Misuse of an attribute.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

pub(crate) type Result<T> = std::result::Result<T, Error>;

pub(crate) struct Error {
    first: Span,
    last: Span,
    message: String,
}

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { first: span, last: span, message: message.into() }
    }

    /// An error that underlines all of `trees`.
    pub fn over(trees: &[TokenTree], message: impl Into<String>) -> Self {
        let span = |tree: Option<&TokenTree>| tree.map_or(Span::call_site(), TokenTree::span);
        Self { first: span(trees.first()), last: span(trees.last()), message: message.into() }
    }

    /// Adds a line that says what to write.
    pub fn help(mut self, text: impl AsRef<str>) -> Self {
        self.message = format!("{}\nhelp: {}", self.message, text.as_ref());
        self
    }
}

impl ToTokens for Error {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let message = &self.message;
        tokens.extend(quote_spanned!(self.first=> ::core::compile_error!));
        tokens.extend(quote_spanned!(self.last=> { #message }));
    }
}
