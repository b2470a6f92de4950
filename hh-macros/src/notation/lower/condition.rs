//! `PATTERN <- COMMAND where CONDITION;`

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::Lowering;
use super::code::{self, binding, frame, located_call, quietly, tuple};
use super::command::applied;
use super::function::result_of;
use super::live::Live;
use super::sites::Position;
use crate::notation::ast::{Binding, Command, Condition, Form, Fragment};
use crate::syntax::{Tokens, hidden, ours};

impl Lowering<'_> {
    /// An expression that runs `command` until the condition holds, and gives the pattern's bindings.
    pub(super) fn filtered(
        &mut self,
        command: &Command<'_>,
        Condition { pattern, test }: &Condition<'_>,
        after: &Live,
        span: Span,
    ) -> TokenStream {
        let (name, frame, nothing) = (hidden("__input", span), frame(span), after.cleared());
        // An input is evaluated once, and cloned for each attempt, as that of a `filter` is.
        let (input, drawn) = match &command.form {
            Form::Apply { function, input } if input.is_pure() => {
                let run =
                    applied("apply", &self.function(function, input), &quote!(#name), command.span);
                let drawn = code::unwrapped(&run, &result_of(function), command.span);
                (self.block(input, Position::before(&nothing)), drawn)
            }
            _ => {
                let position = Position { after: &nothing, is_last: true, is_outcome: false };
                (quote!(()), self.block(command, position))
            }
        };
        let bind = binding(&pattern.tokens.stream(), &drawn, pattern.tokens.span());
        let bindings = || pattern.binds.iter().map(|&var| &self.bindings[var]);
        // A `mut` is for the code after the command, so here it must not be reported as needless.
        let mutable = bindings().filter(|binding| binding.mutable).map(|binding| &binding.ident);
        let kept = tuple(bindings().map(|binding| binding.ident.to_token_stream()).collect());
        let test = quietly(test.tokens);
        let verdict = quote_spanned! {ours(span)=>
            if #test { ::core::option::Option::Some(#kept) } else { ::core::option::Option::None }
        };
        let outcome = code::ok(&verdict, span);
        let arguments = quote_spanned! {ours(span)=>
            #input, |#name, #frame| { #bind #(let _ = &mut #mutable;)* #outcome }
        };
        let filter = located_call("filter", &arguments, span);
        code::unwrapped(&quote!(#frame #filter), &code::result(span), span)
    }

    /// The statements that bind the names of `pattern` again, from what [`Self::filtered`] gave.
    pub(super) fn accepted(&self, pattern: &Fragment<'_>, value: &TokenStream) -> TokenStream {
        let bindings = || pattern.binds.iter().map(|&var| &self.bindings[var]);
        let binder = |Binding { ident, mutable, .. }: &Binding| {
            if *mutable { quote!(mut #ident) } else { quote!(#ident) }
        };
        let bind = binding(&tuple(bindings().map(binder).collect()), value, pattern.tokens.span());
        // A name that only the condition uses must not be reported as unused.
        let names = bindings().map(|binding| &binding.ident);
        quote!(#bind #(let _ = &#names;)*)
    }
}
