//! `for`, `repeat`, `while` and `loop`. The loop runs in the frame, and each step is a block on a
//! site of its own.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::code::{frame, located_call, private, tried};
use super::live::Live;
use super::sites::Position;
use super::{Lowering, locks};
use crate::notation::ast::{Arm, Fragment, LoopKind};
use crate::syntax::{Tokens, hidden, ours};

impl Lowering<'_> {
    /// An expression that runs the loop, and gives the results of its steps.
    pub(super) fn repetition(
        &mut self,
        label: &TokenStream,
        kind: LoopKind,
        source: &Fragment<'_>,
        step: &Arm<'_>,
        after: &Live,
        span: Span,
    ) -> TokenStream {
        self.lend(source);
        self.lend(&step.head);
        let (frame, state, at) = (frame(span), after.state_of(step), source.tokens.span());
        let (head, source) = (step.head.tokens.stream(), locks::head(source.tokens, &[&step.body]));
        let start = |combinator, arguments| {
            let start = located_call(combinator, &arguments, span);
            tried(&quote!(#frame #start), span)
        };
        let entered = tried(&quote_spanned!(ours(span)=> __steps.enter()), span);
        let mut body = self.block(&step.body, Position::before(&state));
        if kind != LoopKind::Endless {
            body = quote_spanned!(ours(span)=> let __result = #body; __results.push(__result););
        }
        let body = quote_spanned!(ours(span)=> { let #frame = &mut #entered; #body });
        let results = quote_spanned!(ours(span)=> let mut __results = __steps.results(););
        match kind {
            LoopKind::For => {
                // The compiler would report what is no iterator once for each span here, and Rust's
                // own `for` has a span of its own.
                let (items, iter) =
                    (hidden("__items", at), quote_spanned!(ours(at)=> ::core::iter));
                let iterator = quote_spanned!(ours(at)=> #iter::IntoIterator::into_iter(#items));
                let next = quote_spanned!(ours(at)=> #iter::Iterator::next(&mut #items));
                let started =
                    start("each", quote_spanned!(ours(at)=> #iter::Iterator::size_hint(&#items).0));
                // As in that `for`, the `match` keeps the temporaries of the items alive.
                quote_spanned! {ours(span)=> match (#source,) {
                    (#items,) => {
                        let mut #items = #iterator;
                        let mut __steps = #started;
                        #results
                        #label while let ::core::option::Option::Some(mut __item) = #next {
                            let (#head) = __item;
                            #body
                        }
                        __results
                    }
                }}
            }
            LoopKind::Repeat => {
                let is_mutable = |var| state.has(var) && self.bindings[var].mutable;
                let (mutates, lengths) =
                    ((0..self.bindings.len()).any(is_mutable), private("lengths", at));
                let started =
                    start("repeat", quote_spanned!(ours(at)=> #lengths(#source), #mutates));
                quote_spanned! {ours(span)=> {
                    let mut __steps = #started;
                    #results
                    #label while __steps.has_more() #body
                    __results
                }}
            }
            LoopKind::While => {
                let start = located_call("iterate", &quote!("while"), span);
                quote_spanned! {ours(span)=> {
                    let mut __steps = #frame #start;
                    #results
                    #label while #head #body
                    __results
                }}
            }
            LoopKind::Endless => {
                let start = located_call("iterate", &quote!("loop"), span);
                quote_spanned!(ours(span)=> { let mut __steps = #frame #start; #label loop #body })
            }
        }
    }
}
