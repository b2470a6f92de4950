//! Resolves each name to its binding, and enforces the restriction: no name that is bound inside
//! the `proc` may occur in function position.

use std::mem;

use proc_macro2::Ident;

use super::ast::{
    AmbiguousName, Arm, Binding, Command, Form, Fragment, Function, LoopKind, Proc, Statement, Use,
    Var,
};
use super::glyphs::Source;
use super::parse::{self, COMPARISON};
use super::plain::{is_assigned_later, is_plain, is_plain_pattern};
use super::rust::{Findings, Mention, Role, scan};
use crate::syntax::{Error, Token, Tokens, hidden, same_hygiene};

/// Fills in what each fragment uses and binds, and returns the bindings.
pub(super) fn check(
    proc: &mut Proc<'_>,
    source: Option<&Source>,
) -> Result<Vec<Binding>, Vec<Error>> {
    let checked = Checker::run(proc, source);
    if !checked.errors.is_empty() {
        return Err(checked.errors);
    }
    let mut bindings = checked.bindings;
    for (var, guard) in bindings.iter_mut().enumerate().filter(|(_, it)| it.is_guard) {
        // The other guards are bound inside the user's Rust, where their names stay as written.
        guard.stays |= !checked.drawn_names.contains(&var);
        if guard.is_renamed() {
            guard.ident = hidden(&format!("__guard{var}"), guard.place.span);
        }
    }
    Ok(bindings)
}

/// The names that a nested `gen_proc!` takes from its surroundings. It reports its own mistakes
/// when it is expanded.
pub(super) fn free_names(program: &[Token]) -> Vec<Mention> {
    let from_string = Source::of(program).and_then(|source| source.tokens().ok());
    let Ok(mut proc) = parse::proc(from_string.as_deref().unwrap_or(program)) else {
        return Vec::new();
    };
    let mut free = Checker::run(&mut proc, None).free;
    if from_string.is_some() {
        free.iter_mut().for_each(|mention| mention.place.offset = program[0].place.offset);
    }
    free
}

/// Walks a program in source order, with the bindings that are in scope.
#[derive(Default)]
struct Checker<'s> {
    source: Option<&'s Source>,
    bindings: Vec<Binding>,
    in_scope: Vec<Var>,
    /// The bindings that are the whole pattern of a `<-`.
    drawn_names: Vec<Var>,
    /// Whether a `break` or `continue` here would have a loop of commands to leave.
    is_in_loop: bool,
    free: Vec<Mention>,
    errors: Vec<Error>,
}

impl<'s> Checker<'s> {
    fn run(proc: &mut Proc<'_>, source: Option<&'s Source>) -> Self {
        let mut checker = Self { source, ..Self::default() };
        checker.fragment(&mut proc.input, Role::Pattern);
        checker.bindings.iter_mut().for_each(|binding| binding.is_guard = false);
        checker.command(&mut proc.body);
        checker
    }

    fn command(&mut self, command: &mut Command<'_>) {
        let outer = self.in_scope.len();
        match &mut command.form {
            Form::Return(value) => self.fragment(value, Role::Expression),
            Form::Apply { function, input } => {
                self.function(function);
                self.command(input);
            }
            Form::Block { statements, last } => {
                statements.iter_mut().for_each(|statement| self.statement(statement));
                self.command(last);
            }
            Form::If(arms) | Form::Choose(arms) | Form::Decided(arms) => {
                arms.iter_mut().for_each(|arm| self.arm(arm, Role::Expression));
            }
            Form::Match { scrutinee, arms } => {
                self.fragment(scrutinee, Role::Expression);
                arms.iter_mut().for_each(|arm| self.arm(arm, Role::ArmHead));
                scrutinee.is_plain &= arms.iter().all(|arm| arm.head.binds.is_empty());
            }
            Form::Where { command, condition } => {
                let was_in_loop = mem::take(&mut self.is_in_loop);
                self.command(command);
                self.fragment(&mut condition.pattern, Role::Pattern);
                condition.pattern.binds.iter().for_each(|&var| self.bindings[var].is_guard = false);
                self.fragment(&mut condition.test, Role::Expression);
                self.is_in_loop = was_in_loop;
            }
            Form::Loop { kind, source, step, .. } => {
                self.fragment(source, Role::Expression);
                let role = if *kind == LoopKind::While { Role::Expression } else { Role::Pattern };
                let was_in_loop = mem::replace(&mut self.is_in_loop, true);
                self.arm(step, role);
                self.is_in_loop = was_in_loop;
            }
        }
        self.in_scope.truncate(outer);
    }

    fn statement(&mut self, statement: &mut Statement<'_>) {
        match statement {
            Statement::Bind { pattern, command } => {
                self.command(command);
                self.fragment(pattern, Role::Pattern);
                self.drawn_names.extend(pattern.binds.first().filter(|_| pattern.is_name()));
            }
            Statement::Let { pattern, value } => {
                self.fragment(value, Role::Expression);
                self.fragment(pattern, Role::Pattern);
            }
            Statement::Nothing(value) => self.fragment(value, Role::Expression),
            Statement::Rust(code) => self.fragment(code, Role::Statement),
        }
    }

    fn arm(&mut self, arm: &mut Arm<'_>, role: Role) {
        let outer = self.in_scope.len();
        self.fragment(&mut arm.head, role);
        // An arm's bindings often borrow from the scrutinee, and then cannot be kept.
        arm.head.binds.iter().for_each(|&var| self.bindings[var].is_guard = false);
        self.command(&mut arm.body);
        self.in_scope.truncate(outer);
    }

    fn fragment(&mut self, fragment: &mut Fragment<'_>, role: Role) {
        let found = scan(fragment.tokens, role, free_names);
        let is_allowed =
            |exit: &Token| self.is_in_loop && (exit.is("break") || exit.is("continue"));
        let exit = found.exits.iter().find(|exit| !is_allowed(exit));
        self.errors.extend(stray_arrow(&found).or_else(|| exit.map(|exit| escape(exit))));
        fragment.leaves_step = !found.exits.is_empty();
        fragment.may_borrow = found.may_borrow;
        for mention in found.mentions {
            let namesakes = self.namesakes(&mention);
            let certain = match namesakes[..] {
                [only] => Some(only),
                _ => self.certain(&namesakes, &mention),
            };
            let Some(var) = certain.or(namesakes.first().copied()) else {
                self.free.push(mention);
                continue;
            };
            self.bindings[var].is_guard = false;
            fragment.uses.push(Use { var, span: mention.place.span });
        }
        fragment.is_plain = match role {
            Role::Pattern => is_plain_pattern(fragment.tokens),
            _ => is_plain(fragment.tokens, !fragment.uses.is_empty()),
        };
        let changes = role == Role::Statement && is_assigned_later(fragment.tokens);
        for binder in found.binders {
            let Some(ident) = binder.token.ident() else { continue };
            fragment.binds.push(self.bindings.len());
            self.in_scope.push(self.bindings.len());
            self.bindings.push(Binding {
                ident: ident.clone(),
                name: binder.token.name().to_owned(),
                place: binder.token.place,
                mutable: binder.mutable,
                is_guard: binder.token.name().starts_with('_'),
                stays: binder.mutable || changes,
            });
        }
    }

    /// Enforces the restriction. A `?` or `return` is allowed, as this runs in the enclosing function.
    fn function(&mut self, function: &mut Function<'_>) {
        let found = scan(function.tokens, Role::Expression, free_names);
        self.errors.extend(stray_arrow(&found));
        let mut reported = false;
        for mention in found.mentions {
            let namesakes = self.namesakes(&mention);
            if let Some(var) = self.certain(&namesakes, &mention) {
                if !mem::replace(&mut reported, true) {
                    self.errors.push(self.restriction(&mention, var, function.tokens));
                }
                continue;
            }
            if let Some(&nearest) = namesakes.first() {
                function.ambiguous_names.push(self.ambiguous_name(&mention, nearest, &namesakes));
            }
            self.free.push(mention);
        }
    }

    /// The bindings in scope that are spelt like `mention`, innermost first.
    fn namesakes(&self, mention: &Mention) -> Vec<Var> {
        let is_namesake = |&var: &Var| self.bindings[var].name == mention.name;
        self.in_scope.iter().rev().copied().filter(is_namesake).collect()
    }

    /// The namesake that `mention` is known to mean, which no macro's hygiene sets apart.
    fn certain(&self, namesakes: &[Var], mention: &Mention) -> Option<Var> {
        let is_meant = |&var: &Var| same_hygiene(self.bindings[var].place.span, mention.place.span);
        namesakes.iter().copied().find(is_meant)
    }

    fn ambiguous_name(&self, mention: &Mention, nearest: Var, namesakes: &[Var]) -> AmbiguousName {
        let error = self.restriction(mention, nearest, &[]);
        let mut name = self.bindings[nearest].ident.clone();
        name.set_span(mention.place.span);
        let binders: Vec<Ident> =
            namesakes.iter().map(|&var| self.bindings[var].ident.clone()).collect();
        let mut message = vec![error.headline];
        message.extend(error.advice);
        AmbiguousName { name, binders, message }
    }

    /// The error for a use of `var` in the function position `function`.
    fn restriction(&self, mention: &Mention, var: Var, function: &[Token]) -> Error {
        let name = &mention.name;
        let error =
            Error::new(mention.place, format!("`{name}` cannot be used in function position"))
                .note(format!(
                    "`{name}` is bound{} while generating",
                    self.position(&self.bindings[var])
                ))
                .note(
                    "the generator to the left of `-<` is built once, before anything is generated",
                );
        if is_in_argument_of(&["filter", "filter_map"], name, function) {
            return error.help(format!(
                "a `where` condition can see `{name}`: `x <- GENERATOR -< INPUT where CONDITION;`"
            ));
        }
        if is_in_argument_of(&["map"], name, function) {
            return error.help(format!("draw with `x <- GENERATOR -< INPUT;`, and then use `{name}` in a `let` or a `return`"));
        }
        let error = if mention.is_called {
            error.help(format!(
                "if it hides a function, rename it, or call that by a path such as `self::{name}`"
            ))
        } else {
            error.help(format!("move `{name}` to the right of `-<`, as the generator's input"))
        };
        error.help("to pick between generators, branch with `match` or `choose`")
    }

    fn position(&self, binding: &Binding) -> String {
        if let Some((source, offset)) = self.source.zip(binding.place.offset) {
            let (line, column) = source.position(offset);
            return format!(" at line {line}, column {column} of the string,");
        }
        if !proc_macro::is_available() {
            return String::new();
        }
        let span = binding.place.span.unwrap();
        format!(" at line {}, column {},", span.line(), span.column())
    }
}

/// Whether `name` occurs in the argument of one of the `methods`, at any depth in `code`.
fn is_in_argument_of(methods: &[&str], name: &str, code: &[Token]) -> bool {
    code.iter().enumerate().any(|(index, token)| {
        let is_argument = methods.contains(&code.before(index)) && code.before(index - 1) == ".";
        is_argument && token.inner.has_word(&|word| word == name)
            || is_in_argument_of(methods, name, &token.inner)
    })
}

/// The error for an arrow inside plain Rust, if there is one.
fn stray_arrow(found: &Findings<'_>) -> Option<Error> {
    let arrow = found.arrows.first()?;
    let error = Error::at(arrow, "a command cannot stand inside a Rust expression")
        .note("closures, arguments, parentheses and `let` hold plain Rust")
        .help("run it first, with `x <- GENERATOR -< INPUT;`, and use `x` here; to run it for each of several items, use `for`");
    Some(if arrow.is("<-") { error.help(COMPARISON) } else { error })
}

/// The error for a `?`, `break` or the like that would leave a command.
fn escape(exit: &Token) -> Error {
    let headline = |what: &str| Error::at(exit, format!("{what} cannot be used across commands"));
    match &*exit.text {
        "?" => headline("`?`")
            .help("`match` on the value, and `return` the failure or run `discard() -< ()`"),
        "await" => headline("`.await`")
            .note("a generator is not `async`")
            .help("await the value before the `gen_proc!`, or in the property"),
        "return" => Error::at(exit, "`return` cannot leave a Rust expression")
            .note("it yields the value of a block of commands, and is not an early exit")
            .help("branch with `if` or `match`, and end each branch with a command"),
        keyword => Error::at(exit, format!("this `{keyword}` has no loop to leave"))
            .note("it cannot leave the `proc`, nor a command that has a `where`"),
    }
}
