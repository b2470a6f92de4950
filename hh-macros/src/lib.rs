//! The procedural macros of `hh-runtime`, which re-exports and documents them.

mod derive;
mod notation;
mod property;
mod syntax;
#[cfg(test)]
mod tests;

use proc_macro::TokenStream;

/// The body of `hh_runtime::gen_proc!`, which puts the path of the runtime, in brackets, before
/// the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn gen_proc(input: TokenStream) -> TokenStream {
    notation::expand_after_path(input.into()).into()
}

/// Implemented in `hh-macros`, on which there is no need to depend.
#[proc_macro_attribute]
pub fn property(arguments: TokenStream, function: TokenStream) -> TokenStream {
    property::expand(arguments.into(), function.into()).into()
}

/// Implemented in `hh-macros`, on which there is no need to depend.
#[proc_macro_derive(Arbitrary, attributes(arbitrary, draw, weight))]
pub fn derive_arbitrary(item: TokenStream) -> TokenStream {
    derive::expand(item.into()).into()
}
