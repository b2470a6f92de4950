//! The code of one block, under construction.
//!
//! The Rust between two commands is a *stage*. Where it can, a stage becomes the closure of a step in
//! a chain, which moves the block's live bindings on to the next. Otherwise the chain so far hands
//! its bindings to the frame, the stage runs there, and any later chain captures from the frame.

use std::mem::take;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::code::{self, binding, call, frame, tried, tuple};
use super::live::Live;
use crate::notation::ast::{Binding, Var};
use crate::syntax::{hidden, ours};

/// The statements in a block's frame, the chain after them, and the stage after that.
#[derive(Default)]
pub struct Chain<'a> {
    bindings: &'a [Binding],
    /// Whether it is the body of the `proc`, and no binding has gone to its frame yet.
    pub is_outermost: bool,
    /// Whether all of the block runs in the frame.
    pub is_framed: bool,
    /// The outermost chain and the pattern of its environment, if the rest is its last step.
    enclosing: Option<(TokenStream, TokenStream)>,
    in_frame: TokenStream,
    /// An expression for the chain, if one has been started.
    steps: Option<TokenStream>,
    /// The pattern of what comes into the stage, if anything does.
    incoming: Option<TokenStream>,
    stage: TokenStream,
    /// The bindings that the stage holds by value.
    own: Vec<Var>,
    /// Whether one of them may be borrowed or partly moved, so that they cannot move on.
    pub is_pinned: bool,
    /// Whether the stage does something that a closure might not be allowed to.
    pub needs_frame: bool,
}

impl<'a> Chain<'a> {
    /// The chain of a nested block.
    pub fn new(bindings: &'a [Binding]) -> Self {
        Self { bindings, ..Self::default() }
    }

    /// The chain of the `proc`, whose input is the result at `span`.
    pub fn outermost(bindings: &'a [Binding], span: Span) -> Self {
        Self { is_outermost: true, incoming: Some(code::result(span)), ..Self::new(bindings) }
    }

    pub fn owns(&self, var: Var) -> bool {
        self.own.contains(&var)
    }

    /// Adds a statement to the stage.
    pub fn statement(&mut self, code: TokenStream, binds: &[Var]) {
        self.stage.extend([code]);
        self.own.extend_from_slice(binds);
    }

    /// Whether the stage can be a step's closure that hands on the bindings in `after`.
    pub fn can_step(&self, after: &Live) -> bool {
        let stays = |&var: &Var| self.bindings[var].stays && after.has(var);
        !self.is_framed && !self.is_pinned && !self.needs_frame && !self.own.iter().any(stays)
    }

    /// Whether the stage can be the closure of a step that ends the chain.
    pub fn can_end(&self) -> bool {
        self.steps.is_some() && !self.needs_frame
    }

    /// Adds the step that runs `function` on `input`.
    pub fn bind(&mut self, input: &TokenStream, function: &TokenStream, after: &Live, span: Span) {
        let (parameter, stage) = (self.parameter(), take(&mut self.stage));
        self.own.retain(|&var| after.has(var));
        let (rest, pattern) = self.tuple(after);
        let split = quote_spanned!(ours(span)=> |#parameter| { #stage (#input, #rest) });
        self.step(call("bind", &quote!(#split, #function), span), &pattern, span);
    }

    /// Adds the step that runs `command`, a statement that binds the result at `span`.
    ///
    /// The bindings that are not `mentioned` in it wait in one tuple. Apart, each would have code to
    /// drop it at every way out of the command, which is slow to optimise.
    pub fn nest(&mut self, command: &TokenStream, mentioned: &Live, after: &Live, span: Span) {
        let (parameter, stage) = (self.parameter(), take(&mut self.stage));
        let (mut used, mut idle) = (after.clone(), after.clone());
        used.retain(|var| mentioned.has(var));
        idle.retain(|var| !mentioned.has(var));
        self.own.retain(|&var| after.has(var));
        let ((used, used_pattern), (idle, idle_pattern)) = (self.tuple(&used), self.tuple(&idle));
        let (frame, value, waiting) = (frame(span), code::result(span), hidden("__idle", span));
        let outcome = code::ok(&quote!((#value, (#used, #waiting))), span);
        let nested = quote_spanned! {ours(span)=>
            |#parameter, #frame| { #stage let #waiting = #idle; #command #outcome }
        };
        self.step(call("nest", &nested, span), &quote!((#used_pattern, #idle_pattern)), span);
    }

    /// Runs `command`, a statement that binds the result at `span`, in the frame.
    pub fn run_in_frame(&mut self, command: TokenStream, span: Span) {
        self.settle(span);
        self.in_frame.extend([command]);
        self.incoming = Some(code::result(span));
    }

    /// The whole block, which ends with a step whose closure gives `value`. `others` follow that.
    pub fn end(
        mut self,
        combinator: &str,
        value: &TokenStream,
        others: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let (parameter, stage, steps) =
            (self.parameter(), take(&mut self.stage), self.steps.take());
        let arguments = quote_spanned!(ours(span)=> |#parameter| { #stage #value } #others);
        let last = call(combinator, &arguments, span);
        self.close(&quote!(#steps #last), span)
    }

    /// The whole block, which ends with the expression `last` in the frame.
    pub fn close(mut self, last: &TokenStream, span: Span) -> TokenStream {
        self.settle(span);
        let statements = self.in_frame;
        let block = quote_spanned!(ours(span)=> { #statements #last });
        let Some((steps, parameter)) = self.enclosing else {
            return if statements.is_empty() && !last.is_empty() { last.clone() } else { block };
        };
        let frame = frame(span);
        let last = call("finish", &quote_spanned!(ours(span)=> |#parameter, #frame| #block), span);
        quote!(#steps #last)
    }

    /// Moves the chain's environment and the stage into the frame.
    pub fn settle(&mut self, span: Span) {
        match (self.steps.take(), self.incoming.take()) {
            (Some(steps), Some(pattern)) if self.is_outermost => {
                self.enclosing = Some((steps, pattern));
            }
            (Some(steps), Some(pattern)) => {
                let end = call("end", &TokenStream::new(), span);
                self.in_frame.extend(binding(&pattern, &tried(&quote!(#steps #end), span), span));
            }
            _ => {}
        }
        self.in_frame.extend([take(&mut self.stage)]);
        self.own.clear();
        (self.is_outermost, self.is_pinned, self.needs_frame) = (false, false, false);
    }

    fn parameter(&self) -> TokenStream {
        self.incoming.clone().unwrap_or_else(|| quote!(()))
    }

    fn step(&mut self, step: TokenStream, rest: &TokenStream, span: Span) {
        let (frame, start) = (frame(span), call("chain", &self.parameter(), span));
        self.steps.get_or_insert_with(|| quote!(#frame #start)).extend([step]);
        let value = code::result(span);
        self.incoming = Some(quote!((#value, #rest)));
    }

    /// A tuple of the stage's bindings that are in `after`, and a pattern that takes it apart.
    fn tuple(&self, after: &Live) -> (TokenStream, TokenStream) {
        let (mut values, mut binders) = (Vec::new(), Vec::new());
        for used in self.own.iter().filter_map(|&var| after.next_use(var)) {
            let mut name = self.bindings[used.var].ident.clone();
            binders.push(name.to_token_stream());
            // So "used after move" points at the use.
            name.set_span(name.span().located_at(used.span));
            values.push(name.into_token_stream());
        }
        (tuple(values), tuple(binders))
    }
}
