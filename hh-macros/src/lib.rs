//! The procedural macros of `hh-runtime`, which re-exports and documents them.

mod derive;
mod manual;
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

/// The contents of `hh_runtime::manual`, which exists only under rustdoc.
#[doc(hidden)]
#[proc_macro]
pub fn manual_pages(_: TokenStream) -> TokenStream {
    let package = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    manual::modules(package.as_ref()).parse().unwrap_or_default()
}
