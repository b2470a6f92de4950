//! What a program with mistakes expands to.

use proc_macro2::TokenStream;
use quote::quote;

use super::glyphs::Source;
use super::rust::called_functions;
use crate::syntax::{Error, Token, Tokens};

/// An expression that raises the errors in `program`. Its type is the compiler's error type, which
/// fits anywhere, so no further errors follow from it.
pub(super) fn emit(errors: &[Error], program: &[Token], source: Option<&Source>) -> TokenStream {
    let raises = errors.iter().map(|error| {
        error.raise(source.zip(error.start.offset).map(|(source, offset)| source.excerpt(offset)))
    });
    // Otherwise the imports that the program needs would be reported as unused.
    let functions = called_functions(program).into_iter().map(Tokens::stream);
    quote!({ #(let _ = #functions;)* #(#raises);* })
}
