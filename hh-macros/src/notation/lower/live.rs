//! Which bindings the rest of a program still needs.

use proc_macro2::Span;

use crate::notation::ast::{Arm, Binding, Command, Form, Fragment, Statement, Use, Var};

/// For each binding, its next use. A binding is handed on under that use's span, so that "used after
/// move" points at the use.
#[derive(Clone)]
pub struct Live(Vec<Option<NextUse>>);

#[derive(Clone, Copy)]
struct NextUse {
    span: Span,
    /// It is sure to come, and only assigns a new value.
    overwrites: bool,
}

impl Live {
    pub fn none(bindings: usize) -> Self {
        Self(vec![None; bindings])
    }

    pub fn next_use(&self, var: Var) -> Option<Use> {
        self.0[var].map(|next| Use { var, span: next.span })
    }

    pub fn has(&self, var: Var) -> bool {
        self.0[var].is_some()
    }

    /// Steps back over `uses`, as the other methods step back over what they are given.
    pub fn uses(&mut self, uses: &[Use]) {
        for used in uses.iter().rev() {
            self.0[used.var] = Some(NextUse { span: used.span, overwrites: false });
        }
    }

    pub fn is_overwritten(&self, var: Var) -> bool {
        self.0[var].is_some_and(|next| next.overwrites)
    }

    /// Steps back over a statement that is sure to run.
    pub fn certain_statement(&mut self, statement: &Statement<'_>, bindings: &[Binding]) {
        self.statement(statement);
        if let Statement::Rust(code) = statement
            && let ([name, equals, ..], [target, others @ ..]) = (code.tokens, &code.uses[..])
            && equals.is("=")
            && name.name() == bindings[target.var].name
            && bindings[target.var].mutable
            && others.iter().all(|other| other.var != target.var)
        {
            self.0[target.var] = Some(NextUse { span: target.span, overwrites: true });
        }
    }

    fn statement(&mut self, statement: &Statement<'_>) {
        match statement {
            Statement::Bind { command, .. } => self.command(command),
            Statement::Let { value: code, .. }
            | Statement::Nothing(code)
            | Statement::Rust(code) => self.uses(&code.uses),
        }
    }

    pub fn command(&mut self, command: &Command<'_>) {
        match &command.form {
            Form::Return(value) => self.uses(&value.uses),
            Form::Apply { input, .. } => self.command(input),
            Form::Block { statements, last } => {
                self.command(last);
                statements.iter().rev().for_each(|statement| self.statement(statement));
            }
            Form::If(arms) | Form::Choose(arms) | Form::Decided { arms, .. } => {
                self.branches(&Fragment::default(), arms);
            }
            Form::Match { scrutinee, arms } => self.branches(scrutinee, arms),
            Form::For { items: source, step } | Form::Repeat { length: source, step } => {
                self.branches(source, std::slice::from_ref(step));
            }
        }
    }

    fn branches(&mut self, source: &Fragment<'_>, arms: &[Arm<'_>]) {
        for arm in arms.iter().rev() {
            self.command(&arm.body);
            self.uses(&arm.head.uses);
        }
        self.uses(&source.uses);
    }
}
