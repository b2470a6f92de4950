//! A chain of combinators under construction.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::shape::Shape;
use super::stage::Stage;
use super::{hidden, ours};
use crate::notation::ast::Use;

/// The steps so far, and the pure stage that the next step will start with.
pub struct Chain<'a> {
    steps: TokenStream,
    pub stage: Stage<'a>,
}

impl<'a> Chain<'a> {
    pub fn new(stage: Stage<'a>) -> Self {
        Self { steps: TokenStream::new(), stage }
    }

    /// Ends the stage with `(head, rest)`, and starts one that takes `(outcome, rest)`.
    pub fn cut(
        &mut self,
        head: TokenStream,
        outcome: Shape,
        rest: &[Use],
        span: Span,
    ) -> TokenStream {
        self.restart(outcome.beside(rest)).closure(&TokenStream::new(), head, Some(rest), span)
    }

    /// Starts a stage that takes `input`, and returns the one before.
    pub fn restart(&mut self, input: Shape) -> Stage<'a> {
        let next = self.stage.next(input);
        std::mem::replace(&mut self.stage, next)
    }

    /// Ends the stage as a step of its own, whose result `head` has the layout `shape`.
    pub fn arr(&mut self, head: TokenStream, shape: Shape, span: Span) {
        let pure = self.restart(shape).closure(&TokenStream::new(), head, None, span);
        self.step("arr", &pure, span);
    }

    pub fn step(&mut self, combinator: &str, arguments: &TokenStream, span: Span) {
        self.append(call(combinator, arguments, span));
    }

    pub fn append(&mut self, step: TokenStream) {
        self.steps.extend([step]);
    }

    /// The steps so far, as an expression.
    pub fn expression(&self) -> TokenStream {
        let (run, steps) = (run(), &self.steps);
        quote!(#run #steps)
    }

    /// The whole chain, with a last step that takes the stage and then `others`.
    pub fn end(
        self,
        combinator: &str,
        head: TokenStream,
        rest: Option<&[Use]>,
        others: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let mut chain = self.expression();
        let pure = self.stage.closure(&TokenStream::new(), head, rest, span);
        chain.extend(call(combinator, &quote!(#pure #others), span));
        chain
    }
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

/// The variable that each chain starts from.
pub fn run() -> TokenStream {
    quote_spanned!(Span::mixed_site()=> __run)
}

/// A chain as the argument of a combinator.
pub fn operand(chain: &TokenStream) -> TokenStream {
    let run = run();
    quote!(|#run| #chain)
}
