//! Finds the skeleton of a program, and names the likely mistakes in it.

mod block;
mod branch;
mod markers;
mod mistakes;

use proc_macro2::Span;

use self::markers::{holds_command, is_command};
pub(super) use self::mistakes::{COMPARISON, diverges};
use super::ast::{Command, Form, Fragment, Function, Proc};
use crate::syntax::extent::{block_like_end, find_outer};
use crate::syntax::{Error, Kind, Result, Token, Tokens};

pub(super) fn proc(tokens: &[Token]) -> Result<Proc<'_>> {
    const SHAPE: &str = "write `proc PATTERN -> COMMAND`, or `proc () -> COMMAND` for no input";
    let tokens = tokens.visible();
    let Some(keyword) = tokens.first().filter(|token| token.is("proc")) else {
        let place = tokens.first().map_or(Span::call_site().into(), |token| token.place);
        return Err(Error::new(place, "a generator starts with `proc`").help(SHAPE));
    };
    let lifetimes = lifetimes(tokens);
    let start = if lifetimes.is_empty() { 1 } else { lifetimes.len() + 3 };
    let arrow = input_end(tokens);
    if tokens.text(arrow) != "->" {
        let found = &tokens[arrow.min(tokens.len() - 1)];
        return Err(Error::at(found, "expected `->` after the input of `proc`").help(SHAPE));
    }
    let colon = tokens[..arrow].find(0, ":");
    let pattern = &tokens[start..colon.unwrap_or(arrow)];
    if pattern.is_empty() {
        return Err(Error::at(&tokens[start], "`proc` needs a pattern for its input").help(SHAPE));
    }
    mistakes::check_irrefutable(pattern)?;
    if colon.is_none() && !lifetimes.is_empty() {
        let error = Error::at(&lifetimes[0], "a `proc` with a lifetime needs a type for its input");
        return Err(error.help("write `proc<'a> (x, n): (&'a T, u32) -> COMMAND`"));
    }

    let mut parser = Parser::default();
    let body = match tokens.from(arrow + 1) {
        [body @ .., last] if last.is(",") || last.is(";") => body,
        body => body,
    };
    let body = parser.command(body, &tokens[arrow], Wanted::Value)?;
    Ok(Proc {
        span: keyword.place.span,
        lifetimes,
        input: Fragment::new(pattern),
        input_type: colon.map(|colon| &tokens[colon + 1..arrow]),
        body,
        items: parser.items,
    })
}

/// What stands between the angle brackets of `proc<'a, 'b>`.
fn lifetimes(tokens: &[Token]) -> &[Token] {
    let mut end = 2;
    while tokens.has(end, Kind::Lifetime) || tokens.text(end) == "," {
        end += 1;
    }
    if tokens.text(1) == "<" && tokens.text(end) == ">" { &tokens[2..end] } else { &[] }
}

/// The index of the `->` that ends the input, or of whatever stands in its place.
fn input_end(tokens: &[Token]) -> usize {
    let is_return_type = |index: usize| {
        tokens.before(index) == "("
            && matches!(tokens.before(index - 1), "fn" | "Fn" | "FnMut" | "FnOnce")
    };
    let ends = |&index: &usize| match tokens.text(index) {
        "->" => !is_return_type(index),
        text => matches!(text, "=>" | "-<" | "do" | "return" | "if" | "match"),
    };
    (1..tokens.len()).find(ends).unwrap_or(tokens.len())
}

/// Whether anything looks at a command's result. If nothing does, its blocks need no final command.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Value,
    Nothing,
}

/// Parses commands, and collects the items that it meets among them.
#[derive(Default)]
struct Parser<'t> {
    items: Vec<&'t [Token]>,
}

impl<'t> Parser<'t> {
    /// Parses all of `tokens`, which follow the token `after`.
    fn command(
        &mut self,
        tokens: &'t [Token],
        after: &Token,
        wanted: Wanted,
    ) -> Result<Command<'t>> {
        let tokens = tokens.visible();
        let Some(first) = tokens.first() else {
            return Err(mistakes::missing_command(after));
        };
        mistakes::check_no_condition(tokens)?;
        if first.is("return") {
            mistakes::check_returned(tokens)?;
            return Ok(Command::value(&tokens[1..], first.place.span));
        }
        let block_end = block_like_end(tokens, 0);
        if let Some(end) =
            block_end.filter(|&end| end == tokens.len() || holds_command(&tokens[..end]))
        {
            if let Some(extra) = tokens.get(end) {
                return Err(mistakes::after_block(&tokens[end - 1], extra));
            }
            return self.block_like(tokens, wanted);
        }
        if let Some(arrow) =
            find_outer(tokens, 0, &["-<"]).filter(|_| !mistakes::opens_badly(tokens))
        {
            return self.apply(tokens, arrow);
        }
        if mistakes::diverges(tokens) {
            return Ok(Command::value(tokens, first.place.span));
        }
        Err(mistakes::not_a_command(tokens))
    }

    fn apply(&mut self, tokens: &'t [Token], arrow: usize) -> Result<Command<'t>> {
        let (function, input, arrow) = (&tokens[..arrow], &tokens[arrow + 1..], &tokens[arrow]);
        if function.is_empty() {
            return Err(Error::at(arrow, "expected a generator to the left of `-<`"));
        }
        if function[0].is("break") {
            let error = Error::at(&function[0], "`break` takes a value, not a command");
            return Err(error.help("run it first, with `x <- COMMAND;`, and then `break x`"));
        }
        if input.is_empty() {
            let error = Error::at(arrow, "expected an input to the right of `-<`");
            return Err(error.help("a generator that needs no input takes `()`"));
        }
        mistakes::check_one_expression(function)?;
        let input = if is_command(input) {
            self.command(input, arrow, Wanted::Value)?
        } else {
            mistakes::check_one_expression(input)?;
            Command::value(input, arrow.place.span)
        };
        Ok(application(function, input))
    }
}

fn application<'t>(tokens: &'t [Token], input: Command<'t>) -> Command<'t> {
    let function = Function { tokens, ambiguous_names: Vec::new() };
    Command { span: function.name(), form: Form::Apply { function, input: Box::new(input) } }
}
