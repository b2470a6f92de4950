//! Statements, which go into the stage until one of them runs a generator.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::chain::Chain;
use super::live::Live;
use super::{Lowering, expression, ours, private, quietly};
use crate::notation::ast::{Fragment, Statement, Use};
use crate::syntax::Tokens;

impl<'a> Lowering<'a> {
    /// `live` is what the rest of the program needs after them.
    pub(super) fn statements(
        &mut self,
        chain: &mut Chain<'a>,
        statements: &[Statement<'_>],
        mut live: Live,
    ) {
        let mut afters = Vec::new();
        for statement in statements.iter().rev() {
            afters.push(live.clone());
            live.certain_statement(statement, self.bindings);
        }
        for (statement, after) in statements.iter().zip(afters.iter().rev()) {
            match statement {
                Statement::Bind { pattern, command } => {
                    let mut value = self.command(chain, command, after);
                    // The braces move the value, so that what the pattern leaves is dropped at once.
                    // A name leaves nothing, and without them it is linted as that of a `let` is.
                    if !pattern.is_name() {
                        value = quote_spanned!(ours(command.span)=> { #value });
                    }
                    bind(chain, pattern, &value);
                }
                Statement::Let { pattern, value } => {
                    chain.stage.mention(&value.uses);
                    bind(chain, pattern, &quietly(value.tokens));
                }
                Statement::Nothing(value) => {
                    let span = value.tokens[0].place.span;
                    let (nothing, value) =
                        (private("nothing", span), expression(chain, value, span));
                    chain.stage.statement(quote_spanned!(ours(span)=> #nothing(#value);), &[]);
                }
                Statement::Rust(code) => {
                    chain.stage.mention(&code.uses);
                    let mut line = code.tokens.stream();
                    line.extend((code.tokens.before(code.tokens.len()) != ";").then(|| quote!(;)));
                    chain.stage.statement(line, &code.binds);
                }
            }
        }
    }

    /// The bindings of a block that nothing uses, and that last until it ends.
    pub(super) fn guards(&self, statements: &[Statement<'_>]) -> Vec<Use> {
        let binds = statements.iter().flat_map(|statement| match statement {
            Statement::Bind { pattern, .. }
            | Statement::Let { pattern, .. }
            | Statement::Nothing(pattern)
            | Statement::Rust(pattern) => &pattern.binds,
        });
        let guards = binds.filter(|&&var| self.bindings[var].is_guard);
        guards.map(|&var| Use { var, span: self.bindings[var].place.span }).collect()
    }
}

pub fn bind(chain: &mut Chain<'_>, pattern: &Fragment<'_>, value: &TokenStream) {
    let line = match pattern.tokens {
        [] => quote!(let _ = #value;),
        [first, ..] => {
            let binder = pattern.tokens.stream();
            quote_spanned!(ours(first.place.span)=> let #binder = #value;)
        }
    };
    chain.stage.statement(line, &pattern.binds);
}
