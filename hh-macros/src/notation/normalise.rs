//! The rewrites that need no knowledge of types. Each is a law of arrows, so the distribution of
//! shrink trees stays; and each applies only where evaluation order, drops and diagnostics do too.

use std::mem;

use super::ast::{Binding, Command, Form, Fragment, Statement};
use crate::syntax::{Tokens, same_hygiene};

/// Rewrites `command` from the leaves up.
pub(super) fn rewrite(command: &mut Command<'_>, bindings: &[Binding]) {
    match &mut command.form {
        Form::Return(_) => {}
        Form::Apply { input: inner, .. } | Form::Where { command: inner, .. } => {
            rewrite(inner, bindings)
        }
        Form::Block { statements, last } => {
            for mut statement in mem::take(statements) {
                if let Statement::Bind { command, .. } = &mut statement {
                    rewrite(command, bindings);
                }
                let statement = flatten_bound_block(statement, statements);
                statements.push(fold_bound_return(statement));
            }
            rewrite(last, bindings);
            flatten_final_block(statements, last);
            while drop_final_return(statements, last, bindings) {
                flatten_final_block(statements, last);
            }
            if statements.is_empty() {
                *command = take(last);
            }
        }
        Form::If(arms) | Form::Match { arms, .. } | Form::Choose(arms) | Form::Decided(arms) => {
            arms.iter_mut().for_each(|arm| rewrite(&mut arm.body, bindings));
            decide_constant_condition(command);
        }
        Form::Loop { step, .. } => rewrite(&mut step.body, bindings),
    }
}

fn take<'t>(command: &mut Command<'t>) -> Command<'t> {
    mem::replace(command, Command::unit(command.span))
}

/// `x <- return e;` is `let x = e;`. Other patterns would not always move `e`, as `return` does.
fn fold_bound_return(statement: Statement<'_>) -> Statement<'_> {
    match statement {
        Statement::Bind { pattern, command: Command { form: Form::Return(value), .. } }
            if pattern.is_name() && !value.tokens.is_empty() =>
        {
            Statement::Let { pattern, value }
        }
        other => other,
    }
}

/// `x <- do { s; c };` is `s; x <- c;`, if `s` has no names to leak or to drop at the brace. Other
/// blocks keep their braces, and the lowering fuses the steps on either side of them.
fn flatten_bound_block<'t>(
    mut statement: Statement<'t>,
    before: &mut Vec<Statement<'t>>,
) -> Statement<'t> {
    let binds_nothing = |statement: &Statement<'_>| match statement {
        Statement::Bind { pattern, .. } | Statement::Let { pattern, .. } => {
            pattern.tokens.is_empty()
        }
        Statement::Nothing(_) => true,
        // A macro may expand to a `let`, and even `let _` can keep a temporary alive.
        Statement::Rust(code) => {
            code.binds.is_empty()
                && code.tokens.find(0, "let").or(code.tokens.find(0, "!")).is_none()
        }
    };
    if let Statement::Bind { command, .. } = &mut statement
        && let Form::Block { statements, last } = &mut command.form
        && statements.iter().all(binds_nothing)
    {
        before.append(statements);
        *command = take(last);
    }
    statement
}

/// `do { s; do { t; c } }` is `do { s; t; c }`: both blocks end together.
fn flatten_final_block<'t>(statements: &mut Vec<Statement<'t>>, last: &mut Command<'t>) {
    if let Form::Block { statements: inner, last: inner_last } = &mut last.form {
        statements.append(inner);
        *last = take(inner_last);
    }
}

/// `x <- c; return x` is `c`, unless the pattern has a type or a `mut` for the compiler to check.
fn drop_final_return<'t>(
    statements: &mut Vec<Statement<'t>>,
    last: &mut Command<'t>,
    bindings: &[Binding],
) -> bool {
    let Form::Return(value) = &last.form else { return false };
    let is_returned = |statement: &mut Statement<'_>| matches!(statement, Statement::Bind { pattern, .. } if is_same_name(pattern, value, bindings));
    let Some(Statement::Bind { command, .. }) = statements.pop_if(is_returned) else {
        return false;
    };
    *last = command;
    true
}

fn is_same_name(pattern: &Fragment<'_>, value: &Fragment<'_>, bindings: &[Binding]) -> bool {
    match (pattern.tokens, &pattern.binds[..], value.tokens, &value.uses[..]) {
        ([binder], &[var], [name], [used]) => {
            let binding = &bindings[var];
            used.var == var
                && binder.ident().is_some()
                && name.ident().is_some()
                // The compiler has something to say about other spellings.
                && !binding.name.contains(char::is_uppercase)
                && same_hygiene(binding.place.span, used.span)
        }
        _ => false,
    }
}

/// `if true { a } else { b }` is `a`, with no choice left to make when it runs.
fn decide_constant_condition(command: &mut Command<'_>) {
    if let Form::If(arms) = &mut command.form
        && let [then, _] = &arms[..]
        && let [condition] = then.head.tokens.visible()
        && matches!(&*condition.text, "true" | "false")
    {
        command.form = Form::Decided(mem::take(arms));
    }
}
