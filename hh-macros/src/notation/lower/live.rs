//! Which bindings the rest of a program still needs.

use proc_macro2::Span;

use crate::notation::ast::{Arm, Command, Form, Fragment, Statement, Use, Var};

/// For each binding, its next use. A binding is handed on under that use's span, so that "used after
/// move" points at the use.
#[derive(Clone)]
pub struct Live(Vec<Option<Span>>);

impl Live {
    pub fn none(bindings: usize) -> Self {
        Self(vec![None; bindings])
    }

    pub fn next_use(&self, var: Var) -> Option<Use> {
        self.0[var].map(|span| Use { var, span })
    }

    pub fn has(&self, var: Var) -> bool {
        self.0[var].is_some()
    }

    /// Steps back over `uses`, as the other methods step back over what they are given.
    pub fn uses(&mut self, uses: &[Use]) {
        for used in uses.iter().rev() {
            self.0[used.var] = Some(used.span);
        }
    }

    pub fn statement(&mut self, statement: &Statement<'_>) {
        match statement {
            Statement::Bind { command, .. } => self.command(command),
            Statement::Let { value: code, .. } | Statement::Rust(code) => self.uses(&code.uses),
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
