//! `#[property]`: read the function, then write a test around it. Only the first can fail.

mod emit;
mod parameter;
mod parse;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::syntax::read;

pub(crate) fn expand(arguments: TokenStream, function: TokenStream) -> TokenStream {
    match parse::property(&read(arguments), &read(function)) {
        Ok(property) => emit::test(&property),
        Err(error) => error.into_token_stream(),
    }
}
