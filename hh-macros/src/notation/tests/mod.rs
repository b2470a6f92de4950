//! What cannot be seen from outside: the rewrites, the names found, and broken input.

mod against_syn;
mod names;
mod rewrites;
mod robustness;

use proc_macro2::TokenStream;

fn lex(code: &str) -> TokenStream {
    code.parse().expect("the test's code is made of Rust tokens")
}

/// The expansion, with no spaces.
fn expand(program: &str) -> String {
    super::expand(&lex("runtime"), lex(program)).to_string().replace(' ', "")
}
