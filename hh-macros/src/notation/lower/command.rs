//! A command in the middle of a block, and one at its end.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Lowering;
use super::chain::Chain;
use super::code::{self, call, expression, frame, unwrapped};
use super::function::result_of;
use super::live::Live;
use super::sites::Position;
use crate::notation::ast::{Command, Form, Statement};
use crate::notation::parse::diverges;
use crate::syntax::{Token, Tokens, ours};

impl<'a> Lowering<'a> {
    /// An expression that runs `command` in the innermost frame, as a block of its own.
    pub(super) fn block(&mut self, command: &Command<'_>, position: Position<'_>) -> TokenStream {
        self.finish(Chain::new(self.bindings), command, position)
    }

    /// Ends `chain` with `command`.
    pub(super) fn finish(
        &mut self,
        mut chain: Chain<'a>,
        command: &Command<'_>,
        position: Position<'_>,
    ) -> TokenStream {
        let span = command.span;
        match &command.form {
            Form::Block { statements, last } => {
                let (guards, mut after) = (self.guards(statements), position.after.clone());
                after.uses(&guards);
                chain.is_framed |= !chain.is_outermost && is_short_and_keeps_all(statements, last);
                self.statements(&mut chain, statements, last, after.clone());
                let is_last = position.is_last && guards.is_empty();
                self.finish(chain, last, Position { after: &after, is_last, ..position })
            }
            Form::Apply { function, input } => {
                let generator = self.function(function, input);
                let input = self.command(&mut chain, input, position.after, &[]);
                let splits = position.splits_for(command);
                if position.is_outcome && !splits && !chain.is_pinned && chain.can_end() {
                    return chain.end("apply", &input, &quote!(, #generator), span);
                }
                let run = applied(if splits { "first" } else { "apply" }, &generator, &input, span);
                let value = unwrapped(&run, &result_of(function), span);
                chain.close(&position.yielding(value, span), span)
            }
            _ if position.is_outcome
                && command.is_pure()
                && self.can_return(&mut chain, command) =>
            {
                let value = self.nested(command, Position::before(position.after));
                chain.end("ret", &value, &TokenStream::new(), span)
            }
            // Nothing follows the statements, lest it be reported as unreachable.
            Form::Return(value) if value.tokens.is_empty() && !position.is_outcome => {
                chain.close(&TokenStream::new(), span)
            }
            _ => {
                chain.settle(span);
                let last = self.nested(command, position);
                chain.close(&last, span)
            }
        }
    }

    fn can_return(&mut self, chain: &mut Chain<'a>, value: &Command<'_>) -> bool {
        self.note_command(chain, value);
        chain.can_end()
    }

    /// Adds `command` to `chain`. Returns an expression for its result, which must be the next thing
    /// that goes into the stage. `ascription` is the `: TYPE` of its pattern, if that has one.
    pub(super) fn command(
        &mut self,
        chain: &mut Chain<'a>,
        command: &Command<'_>,
        after: &Live,
        ascription: &[Token],
    ) -> TokenStream {
        let (span, value) = (command.span, code::result(command.span));
        if let Form::Apply { function, input } = &command.form {
            let generator = self.function(function, input);
            let input = self.command(chain, input, after, &[]);
            if chain.can_step(after) {
                chain.bind(&input, &generator, after, span);
            } else {
                let drawn = unwrapped(&applied("first", &generator, &input, span), &value, span);
                chain.run_in_frame(code::binding(&value, &drawn, span), span);
            }
            return result_of(function);
        }

        self.note_command(chain, command);
        let nested = self.nested(command, Position::before(after));
        if command.is_pure() {
            return nested;
        }
        // The type goes next to the branches, so that each of them is coerced to it.
        let ascription = ascription.stream();
        let statement = code::binding(&quote!(#value #ascription), &nested, span);
        if chain.can_step(after) {
            let mut mentioned = after.cleared();
            mentioned.command(command);
            chain.nest(&statement, &mentioned, after, span);
        } else {
            chain.run_in_frame(statement, span);
        }
        value
    }

    /// An expression that runs `command` in the innermost frame, and leaves the environment there.
    fn nested(&mut self, command: &Command<'_>, position: Position<'_>) -> TokenStream {
        let span = command.span;
        let value = match &command.form {
            Form::Return(value) if diverges(value.tokens) => return value.tokens.stream(),
            Form::Return(value) => expression(value.tokens, span),
            Form::Block { .. } | Form::Apply { .. } => return self.block(command, position),
            Form::If(arms) | Form::Match { arms, .. } | Form::Decided(arms) => {
                return on_own_sample(&self.branch(command, arms, position), command, position);
            }
            Form::Choose(arms) => {
                return on_own_sample(&self.choose(arms, position, span), command, position);
            }
            Form::Loop { label, kind, source, step } => {
                self.repetition(&label.stream(), *kind, source, step, position.after, span)
            }
            Form::Where { command, condition } => {
                self.filtered(command, condition, position.after, span)
            }
        };
        position.yielding(on_own_sample(&value, command, position), span)
    }
}

/// Whether a block has a few statements, and returns all that they bind. Steps would have nothing to
/// drop early there, and would only copy the bindings.
fn is_short_and_keeps_all(statements: &[Statement<'_>], last: &Command<'_>) -> bool {
    let Form::Return(value) = &last.form else { return false };
    let mut keeps_all = statements.len() <= 8;
    for statement in statements {
        for &var in statement.binds() {
            keeps_all = keeps_all && value.uses.iter().any(|used| used.var == var);
        }
    }
    keeps_all
}

/// `frame.combinator(generator, input)`
pub fn applied(
    combinator: &str,
    generator: &TokenStream,
    input: &TokenStream,
    span: Span,
) -> TokenStream {
    let (frame, run) = (frame(span), call(combinator, &quote!(#generator, #input), span));
    quote!(#frame #run)
}

/// Gives the `code` of a nested command a frame of its own, if it does not get all of the sample.
fn on_own_sample(code: &TokenStream, command: &Command<'_>, position: Position<'_>) -> TokenStream {
    if command.is_pure() || !position.splits_for(command) {
        return code.clone();
    }
    let frame = frame(command.span);
    quote_spanned!(ours(command.span)=> { let #frame = &mut #frame.split(); #code })
}
