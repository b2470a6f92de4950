//! Which bindings the rest of a program still needs.

use proc_macro2::Span;

use crate::notation::ast::{Arm, Binding, Command, Form, Fragment, Statement, Use, Var};

/// For each binding, its next use, if it has one.
#[derive(Clone)]
pub struct Live(Vec<Option<NextUse>>);

#[derive(Clone, Copy)]
struct NextUse {
    span: Span,
    /// Whether it is sure to come, and only assigns a new value.
    overwrites: bool,
}

impl Live {
    pub fn none(bindings: usize) -> Self {
        Self(vec![None; bindings])
    }

    /// The same bindings, with none of them needed.
    pub fn cleared(&self) -> Self {
        Self::none(self.0.len())
    }

    /// The bindings that the bodies of `arms` mention.
    pub fn mentioned_in(&self, arms: &[Arm<'_>]) -> Self {
        let mut mentioned = self.cleared();
        arms.iter().rev().for_each(|arm| mentioned.command(&arm.body));
        mentioned
    }

    /// The bindings from outside a loop that its body mentions, and so needs in the next step.
    pub fn state_of(&self, step: &Arm<'_>) -> Self {
        let mut state = self.mentioned_in(std::slice::from_ref(step));
        for code in step.body.fragments().into_iter().chain([&step.head]) {
            code.binds.iter().for_each(|&var| state.0[var] = None);
        }
        state
    }

    pub fn retain(&mut self, keep: impl Fn(Var) -> bool) {
        for (var, next) in self.0.iter_mut().enumerate() {
            next.take_if(|_| !keep(var));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.iter().all(Option::is_none)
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
            Form::If(arms) | Form::Choose(arms) | Form::Decided(arms) => {
                self.branches(&Fragment::default(), arms);
            }
            Form::Where { command, condition } => {
                self.uses(&condition.test.uses);
                self.command(command);
            }
            Form::Match { scrutinee, arms } => self.branches(scrutinee, arms),
            Form::Loop { source, step, .. } => {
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
