//! The procedural macros of `hh-runtime`, which re-exports and documents them.

mod notation;

use proc_macro::TokenStream;

/// The body of `hh_runtime::gen_proc!`, which puts the path of the runtime, in brackets, before
/// the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn gen_proc(input: TokenStream) -> TokenStream {
    notation::expand_after_path(input.into()).into()
}
