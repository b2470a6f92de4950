//! The commands that end in a block: `do`, `if`, `match`, `choose`, and the loops.

use super::markers::is_command;
use super::{Parser, Wanted, mistakes};
use crate::notation::ast::{Arm, Command, Form, Fragment, LoopKind, Statement};
use crate::syntax::extent::{arms, block_like_end, header_end};
use crate::syntax::{Error, Kind, Result, Token, Tokens};

impl<'t> Parser<'t> {
    /// Parses `tokens`, which are known to be exactly one such command or expression.
    pub(super) fn block_like(
        &mut self,
        tokens: &'t [Token],
        wanted: Wanted,
    ) -> Result<Command<'t>> {
        let (label, tokens) = tokens.split_at(if tokens.has(0, Kind::Lifetime) { 2 } else { 0 });
        let (first, body) = (&tokens[0], &tokens[tokens.len() - 1]);
        mistakes::check_label(label, first)?;
        let repetition = |kind, head, source, body| {
            let step = Box::new(Arm { head: Fragment::new(head), body });
            Form::Loop { label, kind, source: Fragment::new(source), step }
        };
        let header = tokens.get(1..tokens.len() - 1).unwrap_or_default();
        let form = match &*first.text {
            "do" | "{" => return self.block(body, wanted),
            "if" => Form::If(self.if_arms(tokens, wanted)?),
            "match" => Form::Match {
                scrutinee: Fragment::new(header),
                arms: self.arms(first, body, wanted)?,
            },
            "choose" if body.inner.is_empty() => {
                let error = Error::at(first, "this `choose` has no branches to choose from");
                return Err(error
                    .help("write `choose { COMMAND, .. }` or `choose { WEIGHT => COMMAND, .. }`"));
            }
            "choose" => Form::Choose(self.arms(first, body, wanted)?),
            "for" => {
                let (pattern, rest) = header.split_at(header.find(0, "in").unwrap_or(0));
                mistakes::check_irrefutable(pattern)?;
                repetition(LoopKind::For, pattern, rest.from(1), self.block(body, wanted)?)
            }
            "repeat" => repetition(LoopKind::Repeat, &[], header, self.block(body, wanted)?),
            "while" => repetition(LoopKind::While, header, &[], self.block(body, wanted)?),
            "loop" => {
                mistakes::check_no_return(body)?;
                let step = self.block(body, Wanted::Nothing)?;
                repetition(LoopKind::Endless, &[], &[], discarding(step))
            }
            _ => return Err(mistakes::not_a_command(tokens)),
        };
        Ok(Command { span: first.place.span, form })
    }

    fn if_arms(&mut self, mut tokens: &'t [Token], wanted: Wanted) -> Result<Vec<Arm<'t>>> {
        let span = tokens[0].place.span;
        let mut clauses = Vec::new();
        while let Some(body) = header_end(tokens, 1).filter(|_| tokens.text(0) == "if") {
            clauses.push((&tokens[1..body], &tokens[body]));
            tokens = tokens.from(body + 2);
        }

        let mut arms = Vec::new();
        for (condition, block) in clauses {
            let body = if tokens.is_empty() {
                discarding(returning_nothing(self.block(block, Wanted::Nothing)?))
            } else {
                self.branch(std::slice::from_ref(block), block, wanted)?
            };
            arms.push(Arm { head: Fragment::new(condition), body });
        }
        let body = match tokens.first() {
            Some(first) => self.branch(tokens, first, wanted)?,
            None => Command::unit(span),
        };
        arms.push(Arm { head: Fragment::default(), body });
        Ok(arms)
    }

    fn arms(&mut self, keyword: &Token, group: &'t Token, wanted: Wanted) -> Result<Vec<Arm<'t>>> {
        let mut parsed = Vec::new();
        for (head, body) in arms(&group.inner) {
            mistakes::check_arm(keyword, head, body)?;
            let body = self.branch(body, head.and_then(<[_]>::last).unwrap_or(keyword), wanted)?;
            parsed.push(Arm { head: Fragment::new(head.unwrap_or_default()), body });
        }
        Ok(parsed)
    }

    /// Parses one of several branches. If nothing looks at their results, they need not agree.
    fn branch(
        &mut self,
        tokens: &'t [Token],
        after: &Token,
        wanted: Wanted,
    ) -> Result<Command<'t>> {
        if wanted == Wanted::Value || tokens.is_empty() || mistakes::diverges(tokens) {
            return self.command(tokens, after, wanted);
        }
        if is_command(tokens)
            || block_like_end(tokens, 0) == Some(tokens.len()) && tokens[0].is("{")
        {
            return Ok(discarding(self.command(tokens, after, wanted)?));
        }
        Ok(Command::value(tokens, after.place.span))
    }
}

/// Makes the compiler reject a value that `block` returns, which is likely meant as an early exit.
fn returning_nothing(mut block: Command<'_>) -> Command<'_> {
    if let Form::Block { statements, last } = &mut block.form
        && let Form::Return(value) = &mut last.form
        && !value.tokens.is_empty()
        && !mistakes::diverges(value.tokens)
    {
        statements.push(Statement::Nothing(std::mem::take(value)));
    }
    block
}

/// Drops a command's result: `{ COMMAND; return () }`.
fn discarding(command: Command<'_>) -> Command<'_> {
    let span = command.span;
    if let Form::Block { last, .. } = &command.form
        && matches!(&last.form, Form::Return(value) if value.tokens.is_empty())
    {
        return command;
    }
    let statement = Statement::Bind { pattern: Fragment::default(), command };
    Command::block(span, vec![statement], Command::unit(span))
}
