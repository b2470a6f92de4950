//! `int(0..9)`: an input that was written as an argument.
//!
//! The compiler would report the argument and then the missing input. The macro cannot reject the
//! call, since the function may be the user's own, so it has the compiler check the function first.

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::code::{call, private};
use crate::syntax::extent::{split_expressions, step};
use crate::syntax::{Kind, Token, Tokens, ours, read};

/// The library's generators that take no argument, and have an input.
const WITH_NO_ARGUMENT: &[&str] = &[
    "int",
    "float",
    "edgy",
    "character",
    "bytes",
    "weighted_boolean",
    "element",
    "shuffle",
    "subsequence",
    "subset",
];

/// Those that take one generator, and whose input is their lengths.
const COLLECTIONS: &[&str] = &[
    "vec",
    "vec_deque",
    "linked_list",
    "binary_heap",
    "string",
    "btree_set",
    "hash_set",
    "btree_map",
    "hash_map",
];

/// `code` with a check on each call that has too many arguments for the library's function of that
/// name, or `None` if there is no such call.
pub fn checked(code: &[Token]) -> Option<Vec<Token>> {
    let (mut result, mut is_changed, mut index) = (Vec::new(), false, 0);
    while let Some(token) = code.get(index) {
        if let Some((end, method)) = suspect_call(code, index) {
            let (span, path) = (token.place.span, code[index..end].stream());
            let (callee, own) = (private("Callee", span), private("OwnFunction", span));
            let check = call(method, &TokenStream::new(), span);
            result.extend(read(quote_spanned!(ours(span)=> #callee(#own(&#path)) #check)));
            (is_changed, index) = (true, end);
            continue;
        }
        if let TokenTree::Group(group) = &token.trees[0]
            && matches!(&*token.text, "(" | "[")
            && code.before(index) != "!"
            && let Some(inner) = checked(&token.inner)
        {
            let mut changed = Group::new(group.delimiter(), inner.stream());
            changed.set_span(group.span());
            result.extend(read(quote!(#changed)));
            is_changed = true;
        } else {
            result.push(token.clone());
        }
        index += 1;
    }
    is_changed.then_some(result)
}

/// If such a call starts at `start`, the index of its arguments and the method that checks it.
fn suspect_call(code: &[Token], start: usize) -> Option<(usize, &'static str)> {
    if !code.has(start, Kind::Name) || matches!(code.before(start), "." | "::" | "fn") {
        return None;
    }
    let mut name = start;
    while code.text(name + 1) == "::" && code.has(name + 2, Kind::Name) {
        name += 2;
    }
    let has_turbofish = code.text(name + 1) == "::" && code.text(name + 2) == "<";
    let end = if has_turbofish { step(code, name + 2) } else { name + 1 };
    let (name, count) = (code.text(name), split_expressions(code.group(end, "(")?).len());
    if WITH_NO_ARGUMENT.contains(&name) && count > 0 {
        return Some((end, "given_an_input"));
    }
    (COLLECTIONS.contains(&name) && count > 1).then_some((end, "given_lengths"))
}
