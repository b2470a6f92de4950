//! Turns a checked program into a chain of the runtime's combinators, by the rules of the paper's
//! figure "Command Semantics". It cannot fail.

mod arguments;
mod block;
mod branch;
mod chain;
mod choose;
mod closures;
mod code;
mod command;
mod condition;
mod function;
mod live;
mod locks;
mod loops;
mod sites;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use self::chain::Chain;
use self::code::{PRIVATE, call, frame, private};
use self::live::Live;
use self::sites::Position;
use super::ast::{Binding, Proc};
use crate::syntax::{Kind, Token, Tokens, hidden};

/// The most function positions in a chain that is always inlined. The optimiser would work through a
/// longer one twice, for the sake of one call.
const MOST_INLINED: usize = 32;

/// What the lowering of a whole program has gathered so far.
#[derive(Default)]
struct Lowering<'a> {
    bindings: &'a [Binding],
    /// For each binding, whether the code so far may have borrowed it.
    lent: Vec<bool>,
    /// The statements that evaluate each function position, when the generator is built.
    built: Vec<TokenStream>,
    /// The statements that brand each function position, when a run starts.
    fixed: Vec<TokenStream>,
    /// The bare paths in function position so far, and whether one has stood there twice.
    paths: Vec<String>,
    repeats_a_path: bool,
}

/// The expression that builds the generator.
pub(super) fn generator(
    runtime: &TokenStream,
    proc: &Proc<'_>,
    bindings: &[Binding],
) -> TokenStream {
    let lent = vec![false; bindings.len()];
    let mut lowering = Lowering { bindings, lent, ..Lowering::default() };
    let (span, nothing) = (proc.input.tokens.span(), Live::none(bindings.len()));
    let (mut chain, value) = (Chain::outermost(bindings, span), code::result(span));
    lowering.bind(&mut chain, &proc.input, &value);
    let position = Position { after: &nothing, is_last: true, is_outcome: true };
    let body = lowering.finish(chain, &proc.body, position);

    let input = proc.input_type.map_or(quote!(_), |input| elided(input, proc.lifetimes));
    let Lowering { built, fixed, repeats_a_path, .. } = lowering;
    let (start, frame) = (hidden(function::START, proc.span), frame(proc.span));
    let sealed = hidden("__sealed", proc.span);
    let open = call("open", &quote!(#sealed), proc.span);
    let body = quote!({ #(#fixed)* let (#value, #frame) = #start #open; #body });
    // The runtime inlines a chain by its size, which says too little of one that uses a generator twice.
    let inline = quote!(#[cfg_attr(not(debug_assertions), inline(always))]);
    let inline = (!repeats_a_path && fixed.len() <= MOST_INLINED).then_some(inline);
    let alias = hidden(PRIVATE, proc.span);
    let generator = if proc.lifetimes.is_empty() {
        let (constructor, input) = match proc.input_type.and_then(referent) {
            Some(referent) => (private("proc_ref", proc.span), referent.stream()),
            None => (private("proc", proc.span), input),
        };
        quote!(#constructor::<#input, _, _>(#inline move |#start, #sealed| #body))
    } else {
        // A closure takes any lifetime that its parameter leaves out, unless a bound says otherwise.
        let start = quote!(#start: #alias::Start<'_, '_, '_, _>);
        let run = quote!(#inline move |#start, #sealed: #alias::SealedInput<#input>| #body);
        quote!(#alias::proc_for::<#input, _, _>((#run,).0))
    };
    let items = proc.items.iter().map(|item| item.stream());
    quote!({
        use #runtime::__private::{self as #alias, AsFunction as _};
        #(#items)* #(#built)* #generator
    })
}

/// The type `input`, with `'_` for each of the `lifetimes`.
fn elided(input: &[Token], lifetimes: &[Token]) -> TokenStream {
    if lifetimes.is_empty() {
        return input.stream();
    }
    let mut code = TokenStream::new();
    for token in input {
        code.extend(match &token.trees[0] {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), elided(&token.inner, lifetimes)).into_token_stream()
            }
            _ if token.kind == Kind::Lifetime && lifetimes.find(0, &token.text).is_some() => {
                quote_spanned!(token.place.span=> '_)
            }
            _ => std::slice::from_ref(token).stream(),
        });
    }
    code
}

/// The `T` of `&T`, if the reference is shared and has no named lifetime.
fn referent(input: &[Token]) -> Option<&[Token]> {
    let input = input.visible();
    let referent = input.from(if input.text(1) == "'_" { 2 } else { 1 });
    (input.text(0) == "&" && !referent.has(0, Kind::Lifetime) && referent.text(0) != "mut")
        .then_some(referent)
}
