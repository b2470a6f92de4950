//! `#[derive(Arbitrary)]`: read the type, then write its generator. Only the first can fail.

mod bounds;
mod building;
mod emit;
mod generics;
mod header;
mod parse;
mod recursion;
mod types;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::syntax::read;

pub(crate) fn expand(item: TokenStream) -> TokenStream {
    let item = read(item);
    let header = match header::parse(&item) {
        Ok(header) => header,
        Err(error) => return error.into_token_stream(),
    };
    let checked = parse::variants(&header).and_then(|variants| {
        recursion::check_base_case(&header, &variants)?;
        Ok(variants)
    });
    match checked {
        Ok(variants) => emit::implementation(&header, &variants),
        Err(error) => {
            let stand_in = emit::stand_in(&header);
            quote!(#error #stand_in)
        }
    }
}
