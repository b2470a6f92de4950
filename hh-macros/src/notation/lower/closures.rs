//! `element().map(|key: &String| key.len()) -< map.keys()`: a closure that is handed a borrow.
//!
//! The compiler takes a closure's signature from the bound that it must meet, which here names one
//! lifetime, chosen before any binding exists. Kept from that bound, the closure takes any.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::notation::ast::{Command, Form};
use crate::syntax::extent::parameters_end;
use crate::syntax::{Token, Tokens, ours};

/// Whether `input` is an iterator over references into a binding, or a tuple that ends in one.
pub fn lends_items(input: &Command<'_>) -> bool {
    let Form::Return(value) = &input.form else { return false };
    let mut code = value.tokens;
    while let [tuple] = code
        && tuple.is("(")
    {
        code = &tuple.inner;
    }
    let mut lends = false;
    for index in 0..code.len() {
        match (code.before(index), code.text(index)) {
            (".", "iter" | "iter_mut" | "keys" | "values" | "values_mut" | "range") => lends = true,
            (".", "cloned" | "copied" | "collect") => return false,
            _ => {}
        }
    }
    lends && !value.uses.is_empty()
}

/// The function position `code`, in which the closure of each adaptor on a generator that picks takes
/// references of any lifetime, if its parameter is said to hold one.
pub fn for_any_lifetime(code: &[Token]) -> TokenStream {
    let (mut result, mut picks) = (TokenStream::new(), false);
    for index in 0..code.len() {
        let token = &code[index];
        picks = !token.is(",") && (picks || code[index..=index].has_word(&is_picking));
        if !token.is("(") || code.before(index) == "!" {
            result.extend(code[index..=index].stream());
            continue;
        }
        let adapts = matches!(code.before(index), "map" | "filter" | "filter_map");
        let inner = if picks && adapts && takes_a_reference(&token.inner) {
            let closure = token.inner.stream();
            let comma = (token.inner.before(token.inner.len()) != ",").then(|| quote!(,));
            quote_spanned!(ours(token.place.span)=> (#closure #comma).0)
        } else {
            for_any_lifetime(&token.inner)
        };
        let mut group = Group::new(Delimiter::Parenthesis, inner);
        group.set_span(token.place.span);
        group.to_tokens(&mut result);
    }
    result
}

fn is_picking(name: &str) -> bool {
    matches!(name, "element" | "shuffle" | "subsequence" | "subset")
}

/// Whether `code` is a closure with a `&` in the type of its parameter.
fn takes_a_reference(code: &[Token]) -> bool {
    let start = usize::from(code.text(0) == "move");
    let Some(end) = parameters_end(code, start) else { return false };
    code[..end].find(start, ":").is_some_and(|colon| has_reference(&code[colon..end]))
}

fn has_reference(code: &[Token]) -> bool {
    code.iter().any(|token| matches!(&*token.text, "&" | "&&") || has_reference(&token.inner))
}
