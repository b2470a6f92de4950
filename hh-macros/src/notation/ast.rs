//! The skeleton of a program. The Rust in it stays as the user's own tokens, so that the compiler's
//! errors land on them, and an editor can complete what is half typed.

use proc_macro2::{Ident, Span};

use crate::syntax::{Kind, Place, Token, Tokens, same_hygiene};

/// A whole program: `proc INPUT -> BODY`.
pub(super) struct Proc<'t> {
    pub span: Span,
    pub input: Fragment<'t>,
    pub input_type: Option<&'t [Token]>,
    pub body: Command<'t>,
    /// The items among the statements. They go before the chain, where every step can see them.
    pub items: Vec<&'t [Token]>,
}

/// Something that can stand to the right of `<-`.
pub(super) struct Command<'t> {
    /// Where errors about the command as a whole belong.
    pub span: Span,
    pub form: Form<'t>,
}

/// The kinds of command.
pub(super) enum Form<'t> {
    /// `return EXPR`, also the expression to the right of `-<`. No tokens stand for `()`.
    Return(Fragment<'t>),
    /// `FUNCTION -< INPUT`
    Apply { function: Function<'t>, input: Box<Command<'t>> },
    /// `do { STATEMENTS LAST }`
    Block { statements: Vec<Statement<'t>>, last: Box<Command<'t>> },
    /// An `if`. Each arm's head is its condition. The last arm is the `else`, with an empty head.
    If(Vec<Arm<'t>>),
    /// A `match`. Each arm's head is its pattern and guard.
    Match { scrutinee: Fragment<'t>, arms: Vec<Arm<'t>> },
    /// A `choose`. Each arm's head is its weight and its guard, and may lack either.
    Choose(Vec<Arm<'t>>),
    /// `for PATTERN in ITEMS { .. }`. The step's head is the pattern.
    For { items: Fragment<'t>, step: Box<Arm<'t>> },
    /// `repeat LENGTH { .. }`. The step's head is empty.
    Repeat { length: Fragment<'t>, step: Box<Arm<'t>> },
    /// An `if` on a literal. The branch not taken stays, for the compiler to check.
    Decided { condition: &'t Token, arms: Vec<Arm<'t>> },
}

/// A branch, or the body of a loop, with the Rust that leads into it.
pub(super) struct Arm<'t> {
    pub head: Fragment<'t>,
    pub body: Command<'t>,
}

/// A line of a block, other than its final command.
pub(super) enum Statement<'t> {
    /// `PATTERN <- COMMAND;`. The pattern includes any type, and is empty in a bare `COMMAND;`.
    Bind { pattern: Fragment<'t>, command: Command<'t> },
    /// A bind whose command was a `return`.
    Let { pattern: Fragment<'t>, value: Fragment<'t> },
    /// The final `return` of an `if` without `else`, whose value must be `()`.
    Nothing(Fragment<'t>),
    /// Any statement of plain Rust.
    Rust(Fragment<'t>),
}

/// The expression in function position.
pub(super) struct Function<'t> {
    pub tokens: &'t [Token],
    /// Names that are spelt like a binding in scope, but came through another macro.
    pub ambiguous_names: Vec<AmbiguousName>,
}

/// A name in function position that the compiler must tell apart from `binders`.
pub(super) struct AmbiguousName {
    pub name: Ident,
    pub binders: Vec<Ident>,
    /// What to say if it is one of them: a headline, then advice.
    pub message: Vec<String>,
}

/// A piece of Rust. The scope check fills in all but its tokens.
#[derive(Default)]
pub(super) struct Fragment<'t> {
    pub tokens: &'t [Token],
    pub uses: Vec<Use>,
    /// The bindings that are in scope after it, or in the arm that it heads.
    pub binds: Vec<Var>,
    /// Whether it has a `&` or a method call, the two ways to borrow a binding.
    pub may_borrow: bool,
}

/// An index into the program's list of [`Binding`]s, which is in source order.
pub(super) type Var = usize;

/// A place where a binding is used.
#[derive(Clone, Copy)]
pub(super) struct Use {
    pub var: Var,
    pub span: Span,
}

/// A variable that is bound inside the `proc`: a name of the paper's environment Δ.
pub(super) struct Binding {
    pub ident: Ident,
    pub name: String,
    pub place: Place,
    pub mutable: bool,
    /// Whether, like `_guard`, it is bound only to be dropped when its block ends.
    pub is_guard: bool,
}

impl Function<'_> {
    /// Where errors about it point: the end of the path that it starts with, as in `gens::int()`.
    pub fn name(&self) -> Span {
        let mut last = 0;
        while self.tokens.text(last + 1) == "::" && self.tokens.has(last + 2, Kind::Name) {
            last += 2;
        }
        self.tokens[last].place.span
    }

    /// Its last token, unless that came through a macro, and may be far from the first.
    pub fn end(&self) -> Span {
        let [first, last] = [0, self.tokens.len() - 1].map(|at| self.tokens[at].place.span);
        if same_hygiene(first, last) { last } else { first }
    }
}

impl<'t> Fragment<'t> {
    pub fn new(tokens: &'t [Token]) -> Self {
        Self { tokens, ..Self::default() }
    }

    /// Whether it is a pattern that binds the whole value, with or without `mut` and a type.
    pub fn is_name(&self) -> bool {
        let tokens = self.tokens.from(usize::from(self.tokens.text(0) == "mut"));
        tokens.has(0, Kind::Name) && matches!(tokens.text(1), "" | ":")
    }
}

impl<'t> Command<'t> {
    /// `return` of an expression, which errors about the value point at.
    pub fn value(tokens: &'t [Token], otherwise: Span) -> Self {
        let span = tokens.first().map_or(otherwise, |token| token.place.span);
        Self { span, form: Form::Return(Fragment::new(tokens)) }
    }

    pub fn unit(span: Span) -> Self {
        Self::value(&[], span)
    }

    pub fn block(span: Span, statements: Vec<Statement<'t>>, last: Self) -> Self {
        Self { span, form: Form::Block { statements, last: Box::new(last) } }
    }

    /// Whether it runs no generator, and so fits in one pure step.
    pub fn is_pure(&self) -> bool {
        match &self.form {
            Form::Return(_) => true,
            Form::Block { statements, last } => {
                let runs = |statement: &Statement<'_>| match statement {
                    Statement::Bind { command, .. } => !command.is_pure(),
                    _ => false,
                };
                last.is_pure() && !statements.iter().any(runs)
            }
            Form::If(arms) | Form::Match { arms, .. } | Form::Decided { arms, .. } => {
                arms.iter().all(|arm| arm.body.is_pure())
            }
            Form::Apply { .. } | Form::Choose(_) | Form::For { .. } | Form::Repeat { .. } => false,
        }
    }
}
