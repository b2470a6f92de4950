//! Function position, which is evaluated once, before the chain and outside it.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::code::{self, call, quietly};
use super::{Lowering, arguments, closures};
use crate::notation::ast::{AmbiguousName, Command, Function};
use crate::syntax::{Kind, Token, Tokens, hidden, ours, read};

/// The variable that holds a run of the `proc` until its input is revealed.
pub const START: &str = "__start";

impl Lowering<'_> {
    /// An expression for the generator, inside the chain.
    pub(super) fn function(&mut self, function: &Function<'_>, input: &Command<'_>) -> TokenStream {
        let (span, built) = (function.name(), self.build(function, input));
        let (start, name) = (hidden(START, span), variable(function, "fixed", self.fixed.len()));
        self.fixed.push(quote_spanned!(ours(span)=> let #name = #start.fix(&#built);));
        // The call has one span throughout, or the compiler would report a bad input twice.
        let find = quote_spanned!(ours(span)=> #[inline(always)] |__held| (*__held).as_function());
        let resolve = call("function", &find, span);
        quote!(#name #resolve)
    }

    /// Evaluates function position before the chain, and returns a path to its value.
    fn build(&mut self, function: &Function<'_>, input: &Command<'_>) -> TokenStream {
        self.built.extend(function.ambiguous_names.iter().map(probe));
        let mut changed = arguments::checked(function.tokens);
        if changed.is_none() && closures::lends_items(input) {
            changed = Some(read(closures::for_any_lifetime(function.tokens)));
        }
        let code = quietly(changed.as_deref().unwrap_or(function.tokens));
        if is_path(function.tokens.visible()) {
            let path = code.to_string();
            self.repeats_a_path |= self.paths.contains(&path);
            self.paths.push(path);
            return code;
        }
        let name = variable(function, "built", self.built.len());
        self.built.push(quote!(let #name = #code;));
        name.into_token_stream()
    }
}

/// A variable that holds a generator. The borrow checker takes no advice to pass on, but it prints
/// this name when the generator is given a borrow that it cannot take.
fn variable(function: &Function<'_>, stage: &str, number: usize) -> Ident {
    let advice = match function.tokens.has_word(&|word| word == "lazy") {
        true => "lazy_cannot_take_a_borrow_so_use_lazy_ref",
        false => "generator_must_take_any_lifetime",
    };
    hidden(&format!("{advice}_{stage}{number}"), function.name())
}

/// The result of a generator, for type errors to underline all of that. Stable Rust cannot join two
/// spans, but the compiler does so for a path, to which an empty `::<>` adds nothing else.
pub fn result_of(function: &Function<'_>) -> TokenStream {
    let mut result = code::result(function.tokens.span());
    if function.tokens.len() > 1 {
        result.extend(quote_spanned!(ours(function.end())=> ::<>));
    }
    result
}

fn is_path(tokens: &[Token]) -> bool {
    let is_segment = |token: &Token| {
        token.kind == Kind::Name
            || matches!(&*token.text, "::" | "self" | "Self" | "super" | "crate" | "$crate")
    };
    tokens.iter().all(is_segment)
}

/// Code that fails to compile if the ambiguous name resolves to one of the binders.
fn probe(AmbiguousName { name, binders, message }: &AmbiguousName) -> TokenStream {
    let (headline, advice) = (&message[0], &message[1..]);
    let notes = advice.iter().map(|line| line.split_once(": ").map_or(&**line, |(_, text)| text));
    quote!(
        {
            #[diagnostic::on_unimplemented(message = #headline, label = "in function position" #(, note = #notes)*)]
            trait BoundOutside {}
            impl BoundOutside for () {}
            fn function_position(_: impl BoundOutside) {}
            let #name = ();
            let _ = &#name;
            #(let #binders = ((),); let _ = &#binders;)*
            function_position(#name);
        }
    )
}
