//! Blocks and their statements.

use super::markers::is_command;
use super::{Parser, Wanted, application, mistakes};
use crate::notation::ast::{Command, Condition, Form, Fragment, Statement};
use crate::syntax::extent::{attributes_end, block_like_end, is_item, statements};
use crate::syntax::{Result, Token, Tokens};

impl<'t> Parser<'t> {
    pub(super) fn block(&mut self, group: &'t Token, wanted: Wanted) -> Result<Command<'t>> {
        let group = &std::slice::from_ref(group).visible()[0];
        let mut lines = statements(&group.inner);
        lines.retain(|line| !line[0].is(";"));
        let last = lines.pop_if(|line| is_final(line, wanted));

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
        let (right, clause) = right.split_at(right.find(0, "where").unwrap_or(right.len()));
        mistakes::check_bind(pattern, arrow, right)?;
        let mut command = if right.is_empty() || is_command(right) {
            self.command(right, arrow, Wanted::Value)?
        } else {
            mistakes::check_one_expression(right)?;
            application(right, Command::unit(right[0].place.span))
        };
        if let [keyword, test @ ..] = clause {
            mistakes::check_condition(keyword, test)?;
            let condition =
                Condition { pattern: Fragment::new(pattern), test: Fragment::new(test) };
            let form = Form::Where { command: Box::new(command), condition: Box::new(condition) };
            command = Command { span: keyword.place.span, form };
        }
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
        Wanted::Value => code.len() == line.len() || mistakes::diverges(code),
        Wanted::Nothing => code.len() == line.len() && is_command(code),
    }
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
