//! The small pieces of code that every part of the lowering emits.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::syntax::extent::block_like_end;
use crate::syntax::{Token, Tokens, hidden, ours};

/// The expansion's name for the runtime's hidden module. A path that began with the caller's `$crate`
/// would draw the compiler's suggestions into the source of `gen_proc!`.
pub const PRIVATE: &str = "__hh";

/// The path of an item in that module.
pub fn private(name: &str, span: Span) -> TokenStream {
    let (module, name) = (hidden(PRIVATE, span), hidden(name, span));
    quote_spanned!(ours(span)=> #module::#name)
}

/// The variable that holds the innermost frame.
pub fn frame(span: Span) -> Ident {
    hidden("__frame", span)
}

/// The variable that holds the result of the command at `span`.
pub fn result(span: Span) -> TokenStream {
    hidden("__value", span).into_token_stream()
}

/// `.combinator(arguments)`
pub fn call(combinator: &str, arguments: &TokenStream, span: Span) -> TokenStream {
    let combinator = hidden(combinator, span);
    quote_spanned!(ours(span)=> .#combinator(#arguments))
}

/// Like [`call`], for a combinator that notes where it was called. With any span but the user's own,
/// that would be the place of the whole `gen_proc!`.
pub fn located_call(combinator: &str, arguments: &TokenStream, span: Span) -> TokenStream {
    let combinator = Ident::new(combinator, span);
    quote_spanned!(span=> .#combinator(#arguments))
}

/// `Ok(value)`, in the spelling for which a type error says nothing of `Ok`.
pub fn ok(value: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(ours(span)=> ::core::result::Result::Ok { 0: #value })
}

/// `outcome?`, written out because the operator costs two calls in a debug build.
pub fn tried(outcome: &TokenStream, span: Span) -> TokenStream {
    matched(outcome, &result(span), &leaving(span), span)
}

/// [`tried`], for what a generator draws. `value` is how to spell [`result`], which decides what a
/// type error underlines.
///
/// No arm diverges. The type may stay unknown until integers fall back to `i32`, as that of
/// `int().map(|n| n + 1)` does, and it would then fall back to `!`.
pub fn unwrapped(outcome: &TokenStream, value: &TokenStream, span: Span) -> TokenStream {
    let (leave, unreached) = (leaving(span), private("unreached", span));
    let stopped = quote_spanned!(ours(span)=> { if true { #leave; } #unreached() });
    matched(outcome, value, &stopped, span)
}

fn leaving(span: Span) -> TokenStream {
    quote_spanned!(ours(span)=> return ::core::result::Result::Err(__stop))
}

fn matched(
    outcome: &TokenStream,
    value: &TokenStream,
    stopped: &TokenStream,
    span: Span,
) -> TokenStream {
    let bound = result(span);
    quote_spanned! {ours(span)=>
        match #outcome {
            ::core::result::Result::Ok(#bound) => #value,
            ::core::result::Result::Err(__stop) => #stopped,
        }
    }
}

/// `let pattern = value;`
pub fn binding(pattern: &TokenStream, value: &TokenStream, span: Span) -> TokenStream {
    quote_spanned!(ours(span)=> let #pattern = #value;)
}

/// A tuple, unless there is just one part.
pub fn tuple(mut parts: Vec<TokenStream>) -> TokenStream {
    if parts.len() == 1 { parts.remove(0) } else { quote!((#(#parts),*)) }
}

/// An expression, less any warning about parentheses round it, which help the eye next to an arrow.
pub fn quietly(tokens: &[Token]) -> TokenStream {
    match tokens {
        [group]
            if group.is("(") && !group.inner.is_empty() && group.inner.find(0, ",").is_none() =>
        {
            let inner = group.inner.stream();
            quote_spanned!(ours(group.place.span)=> (#inner))
        }
        _ => tokens.stream(),
    }
}

/// The user's expression, in a form that can stand anywhere. No tokens stand for `()`.
pub fn expression(tokens: &[Token], span: Span) -> TokenStream {
    let code = quietly(tokens);
    // Clippy objects to a final `()` even in a macro's code.
    if tokens.is_empty() {
        return quote_spanned!(ours(span)=> {});
    }
    // At the start of a statement, `{ a } + b` would end at the brace.
    if block_like_end(tokens, 0).is_some_and(|end| end < tokens.len()) {
        return quote_spanned!(ours(span)=> (#code));
    }
    code
}
