//! Function position, which is evaluated once, before the chain and outside it.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Lowering, hidden, quietly};
use crate::notation::ast::{AmbiguousName, Function};
use crate::syntax::{Kind, Token, Tokens};

impl Lowering<'_> {
    /// A path that names the generator inside the chain.
    pub(super) fn function(&mut self, function: &Function<'_>) -> TokenStream {
        self.built.extend(function.ambiguous_names.iter().map(probe));
        let span = function.name();
        let code = quietly(function.tokens);
        if is_path(function.tokens.visible()) {
            let path = code.to_string();
            self.repeats_a_path |= self.paths.contains(&path);
            self.paths.push(path);
            return code;
        }
        let name = hidden(&format!("__generator{}", self.built.len()), span);
        self.built.push(quote!(let #name = #code;));
        quote!(#name)
    }
}

fn is_path(tokens: &[Token]) -> bool {
    let is_segment = |token: &Token| {
        token.kind == Kind::Name
            || matches!(&*token.text, "::" | "self" | "Self" | "super" | "crate" | "$crate")
    };
    tokens.iter().all(is_segment)
}

/// Code that fails to compile if the name in doubt resolves to one of the binders.
fn probe(AmbiguousName { name, binders, message }: &AmbiguousName) -> TokenStream {
    let (headline, advice) = (&message[0], &message[1..]);
    let notes = advice.iter().map(|line| line.split_once(": ").map_or(&**line, |(_, text)| text));
    quote!(
        #[allow(unused_variables)]
        {
            #[diagnostic::on_unimplemented(message = #headline, label = "in function position" #(, note = #notes)*)]
            trait BoundOutside {}
            impl BoundOutside for () {}
            fn function_position(_: impl BoundOutside) {}
            let #name = ();
            #(let #binders = ((),);)*
            function_position(#name);
        }
    )
}
