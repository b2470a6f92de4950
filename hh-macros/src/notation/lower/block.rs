//! Statements, which go into the stage until one of them runs a generator.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::chain::Chain;
use super::code::{binding, expression, private, quietly};
use super::live::Live;
use super::{Lowering, locks};
use crate::notation::ast::{Command, Form, Fragment, Statement, Use, Var};
use crate::syntax::extent::find_in_type;
use crate::syntax::{Tokens, ours};

impl<'a> Lowering<'a> {
    /// Adds the statements before the command `last`. `live` is what is needed after that.
    pub(super) fn statements(
        &mut self,
        chain: &mut Chain<'a>,
        statements: &[Statement<'_>],
        last: &Command<'_>,
        mut live: Live,
    ) {
        let early_drops = locks::early_drops(statements, last, self.bindings);
        live.command(last);
        let mut afters = Vec::new();
        for statement in statements.iter().rev() {
            afters.push(live.clone());
            live.certain_statement(statement, self.bindings);
        }
        for (index, (statement, after)) in statements.iter().zip(afters.iter().rev()).enumerate() {
            match statement {
                Statement::Bind { pattern, command } => self.bound(chain, pattern, command, after),
                Statement::Let { pattern, value } => {
                    self.note(chain, value, Var::MAX, true);
                    self.bind(chain, pattern, &quietly(value.tokens));
                }
                Statement::Nothing(value) => {
                    self.note(chain, value, Var::MAX, true);
                    let span = value.tokens.span();
                    let (nothing, value) =
                        (private("nothing", span), expression(value.tokens, span));
                    chain.statement(quote_spanned!(ours(span)=> #nothing(#value);), &[]);
                }
                Statement::Rust(code) => {
                    // A borrow can outlast the statement only in a binding.
                    let lasts =
                        !code.binds.is_empty() || code.uses.iter().any(|it| after.has(it.var));
                    self.note(chain, code, Var::MAX, lasts);
                    let mut line = code.tokens.stream();
                    line.extend((code.tokens.before(code.tokens.len()) != ";").then(|| quote!(;)));
                    chain.statement(line, &code.binds);
                }
            }
            for &(_, guard) in early_drops.iter().filter(|(last_use, _)| *last_use == index) {
                let name = &self.bindings[guard].ident;
                chain.statement(quote!(::core::mem::drop(#name);), &[]);
                chain.needs_frame = true;
            }
        }
    }

    /// `PATTERN <- COMMAND;`
    fn bound(
        &mut self,
        chain: &mut Chain<'a>,
        pattern: &Fragment<'_>,
        command: &Command<'_>,
        after: &Live,
    ) {
        if let Form::Where { .. } = command.form {
            let value = self.command(chain, command, after, &[]);
            return chain.statement(self.accepted(pattern, &value), &pattern.binds);
        }
        let colon = find_in_type(pattern.tokens, 0, ":").unwrap_or(pattern.tokens.len());
        let mut value = self.command(chain, command, after, &pattern.tokens[colon..]);
        // The braces move the value, so that what the pattern leaves is dropped at once. A name leaves
        // nothing, and without them it is linted as that of a `let` is.
        if !pattern.is_name() {
            value = quote_spanned!(ours(command.span)=> { #value });
        }
        self.bind(chain, pattern, &value);
    }

    /// Adds `let PATTERN = value;` to the stage.
    pub(super) fn bind(&self, chain: &mut Chain<'a>, pattern: &Fragment<'_>, value: &TokenStream) {
        let binder = match (pattern.tokens, &pattern.binds[..]) {
            ([], _) => quote!(_),
            ([_, ascription @ ..], &[var]) if self.bindings[var].is_renamed() => {
                let (name, ascription) = (&self.bindings[var].ident, ascription.stream());
                quote!(#name #ascription)
            }
            (tokens, _) => tokens.stream(),
        };
        chain.is_pinned |= !pattern.is_plain;
        chain.statement(binding(&binder, value, pattern.tokens.span()), &pattern.binds);
    }

    /// Takes note of what all the Rust in `command` does to the bindings outside it.
    pub(super) fn note_command(&mut self, chain: &mut Chain<'a>, command: &Command<'_>) {
        let fragments = command.fragments();
        let inner = fragments.iter().filter_map(|code| code.binds.first().copied()).min();
        let (inner, is_pure) = (inner.unwrap_or(Var::MAX), command.is_pure());
        for code in fragments {
            // The value of a pure command may also borrow a temporary.
            self.note(chain, code, inner, is_pure || code.uses.iter().any(|used| used.var < inner));
        }
    }

    /// Takes note of what `code` does to the bindings before `inner`. `lasts` says whether a borrow
    /// that it makes could outlast the stage.
    fn note(&mut self, chain: &mut Chain<'a>, code: &Fragment<'_>, inner: Var, lasts: bool) {
        let outer = || code.uses.iter().map(|used| used.var).filter(|&var| var < inner);
        // A closure takes all its captures at once, so it could not read a borrow and then change the
        // owner. Nor could it move a value out of a binding and assign another.
        let resists_capture = |var: Var| self.lent[var] || self.bindings[var].stays;
        chain.needs_frame |=
            code.leaves_step || outer().any(|var| resists_capture(var) && !chain.owns(var));
        if !code.is_plain {
            chain.is_pinned |= lasts;
            outer().for_each(|var| self.lent[var] = true);
        }
    }

    /// Takes note of what the head of a nested command may borrow, for the blocks inside it.
    pub(super) fn lend(&mut self, head: &Fragment<'_>) {
        head.uses.iter().filter(|_| !head.is_plain).for_each(|used| self.lent[used.var] = true);
    }

    /// The bindings of a block that nothing uses, and that last until it ends.
    pub(super) fn guards(&self, statements: &[Statement<'_>]) -> Vec<Use> {
        let mut guards = Vec::new();
        for statement in statements {
            for &var in statement.binds() {
                if self.bindings[var].is_guard {
                    guards.push(Use { var, span: self.bindings[var].place.span });
                }
            }
        }
        guards
    }
}
