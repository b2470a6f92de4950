//! Blocks and their statements.

use super::markers::is_command;
use super::{Parser, Wanted, application, mistakes};
use crate::notation::ast::{Command, Fragment, Statement};
use crate::notation::rust::binders;
use crate::syntax::extent::{attributes_end, block_like_end, find_in_type, is_item, statements};
use crate::syntax::{Kind, Result, Token, Tokens};

impl<'t> Parser<'t> {
    pub(super) fn block(&mut self, group: &'t Token, wanted: Wanted) -> Result<Command<'t>> {
        let group = &std::slice::from_ref(group).visible()[0];
        let mut lines = statements(&group.inner);
        lines.retain(|line| !line[0].is(";"));
        let last = lines.pop_if(|line| is_final(line, wanted));

        delay_declarations(&mut lines, last.unwrap_or_default());

        let mut parsed = Vec::new();
        for (index, &line) in lines.iter().enumerate() {
            if is_item(line) {
                self.items.push(line);
            } else {
                let is_last = last.is_none() && index + 1 == lines.len();
                parsed.push(self.statement(line, is_last)?);
            }
        }
        let last = match last {
            Some(line) => self.command(without_semicolon(line), group, wanted)?,
            None if wanted == Wanted::Nothing => Command::unit(group.place.span),
            None => return Err(mistakes::missing_final_command(group, lines.last().copied())),
        };
        Ok(Command::block(group.place.span, parsed, last))
    }

    fn statement(&mut self, line: &'t [Token], is_last: bool) -> Result<Statement<'t>> {
        let tokens = without_semicolon(line);
        let code = tokens.from(attributes_end(tokens, 0));
        mistakes::check_statement(code)?;
        if let Some(arrow) = bind_arrow(code) {
            mistakes::check_no_attribute(tokens)?;
            let bind = self.bind(code, arrow)?;
            if !is_last || tokens.len() < line.len() {
                return Ok(bind);
            }
            return Err(mistakes::ends_in_bind(&code[arrow]));
        }
        if code.text(0) != "let" && is_command(code) {
            mistakes::check_no_attribute(tokens)?;
            let command = self.command(code, &code[0], Wanted::Nothing)?;
            return Ok(Statement::Bind { pattern: Fragment::default(), command });
        }
        Ok(Statement::Rust(Fragment::new(line)))
    }

    fn bind(&mut self, tokens: &'t [Token], arrow: usize) -> Result<Statement<'t>> {
        let (pattern, right, arrow) = (&tokens[..arrow], &tokens[arrow + 1..], &tokens[arrow]);
        mistakes::check_bind(pattern, arrow, right)?;
        let command = if right.is_empty() || is_command(right) {
            self.command(right, arrow, Wanted::Value)?
        } else {
            mistakes::check_one_expression(right)?;
            application(right, Command::unit(right[0].place.span))
        };
        Ok(Statement::Bind { pattern: Fragment::new(pattern), command })
    }
}

/// Whether the last line of a block is its final command, rather than one more statement.
fn is_final(line: &[Token], wanted: Wanted) -> bool {
    let code = without_semicolon(line);
    if code.text(0) == "return" {
        return true;
    }
    let is_statement = code.text(0) == "let" || is_item(code) || bind_arrow(code).is_some();
    match wanted {
        _ if is_statement => false,
        Wanted::Value => code.len() == line.len() || mistakes::is_panic(code),
        Wanted::Nothing => code.len() == line.len() && is_command(code),
    }
}

/// Moves each `let x;` down to the first line that names `x`, since a variable with no value cannot
/// be handed past a command.
fn delay_declarations<'t>(lines: &mut [&'t [Token]], last: &'t [Token]) {
    for index in (0..lines.len()).rev() {
        let names = declared_names(lines[index]);
        if names.is_empty() {
            continue;
        }
        let needs_them = |line: &&[Token]| names.iter().any(|name| has_name(line, name));
        let passed = lines[index + 1..].iter().chain([&last]).position(needs_them);
        if let Some(passed) = passed {
            lines[index..=index + passed].rotate_left(1);
        }
    }
}

/// The names of a `let` that has no value.
fn declared_names(line: &[Token]) -> Vec<&str> {
    let code = line.from(attributes_end(line, 0));
    if code.text(0) != "let" || find_in_type(code, 1, "=").is_some() {
        return Vec::new();
    }
    binders(without_semicolon(&code[1..]), false).iter().map(|binder| binder.token.name()).collect()
}

/// Whether `tokens` may mention `name`. Any string that holds it counts, as it may be a format string.
fn has_name(tokens: &[Token], name: &str) -> bool {
    tokens.iter().any(|token| match token.kind {
        Kind::Literal => token.text.contains(name) && token.text.contains('{'),
        _ => token.name() == name || has_name(&token.inner, name),
    })
}

fn bind_arrow(code: &[Token]) -> Option<usize> {
    let is_other = code.text(0) == "let" || block_like_end(code, 0).is_some();
    mistakes::first_sign(code).filter(|&index| !is_other && code[index].is("<-"))
}

fn without_semicolon(line: &[Token]) -> &[Token] {
    match line {
        [code @ .., last] if last.is(";") => code,
        _ => line,
    }
}
