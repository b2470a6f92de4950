//! The skeleton of a program. The Rust in it stays as the user's own tokens, so that the compiler's
//! errors land on them, and an editor can complete what is half typed.

use proc_macro2::{Ident, Span};

use crate::syntax::{Kind, Place, Token, Tokens, same_hygiene};

/// A whole program: `proc INPUT -> BODY`.
pub(super) struct Proc<'t> {
    pub span: Span,
    /// What stands between the angle brackets of `proc<'a>`.
    pub lifetimes: &'t [Token],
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
    /// A loop, whose body is `step`. A `label` includes its colon.
    Loop { label: &'t [Token], kind: LoopKind, source: Fragment<'t>, step: Box<Arm<'t>> },
    /// What stands to the right of `<-` in `PATTERN <- COMMAND where TEST;`.
    Where { command: Box<Command<'t>>, condition: Box<Condition<'t>> },
    /// An `if` on a literal. The branch not taken stays, for the compiler to check.
    Decided(Vec<Arm<'t>>),
}

/// The kinds of loop, and where each keeps the parts of its first line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum LoopKind {
    /// `for HEAD in SOURCE`
    For,
    /// `repeat SOURCE`
    Repeat,
    /// `while HEAD`
    While,
    /// `loop`, whose result is that of a `break`.
    Endless,
}

/// A branch, or the body of a loop, with the Rust that leads into it.
pub(super) struct Arm<'t> {
    pub head: Fragment<'t>,
    pub body: Command<'t>,
}

/// The test of a `where`, and the pattern whose names it sees.
pub(super) struct Condition<'t> {
    pub pattern: Fragment<'t>,
    pub test: Fragment<'t>,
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
    /// Whether it has a `&` or a method call, which decides the site of a command with this input.
    pub may_borrow: bool,
    /// Whether it is sure to borrow nothing, and to move only whole bindings.
    pub is_plain: bool,
    /// Whether it has a `break` or `continue` for a loop of commands.
    pub leaves_step: bool,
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
    /// Whether it must stay in a frame, and be neither moved along a chain nor captured by one.
    pub stays: bool,
}

impl Binding {
    /// Whether it is a guard that goes along a chain, under a name that nothing can shadow.
    pub fn is_renamed(&self) -> bool {
        self.is_guard && !self.stays
    }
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
            Form::If(arms) | Form::Match { arms, .. } | Form::Decided(arms) => {
                arms.iter().all(|arm| arm.body.is_pure())
            }
            Form::Apply { .. } | Form::Choose(_) | Form::Loop { .. } | Form::Where { .. } => false,
        }
    }

    /// All the Rust in it, at any depth, but for function positions.
    pub fn fragments(&self) -> Vec<&Fragment<'t>> {
        let mut found = Vec::new();
        self.collect_fragments(&mut found);
        found
    }

    fn collect_fragments<'c>(&'c self, found: &mut Vec<&'c Fragment<'t>>) {
        let (source, arms) = match &self.form {
            Form::Return(value) => return found.push(value),
            Form::Apply { input, .. } => return input.collect_fragments(found),
            Form::Block { statements, last } => {
                statements.iter().for_each(|statement| statement.collect_fragments(found));
                return last.collect_fragments(found);
            }
            Form::Where { command, condition } => {
                command.collect_fragments(found);
                return found.extend([&condition.pattern, &condition.test]);
            }
            Form::If(arms) | Form::Choose(arms) | Form::Decided(arms) => (None, &arms[..]),
            Form::Match { scrutinee, arms } => (Some(scrutinee), &arms[..]),
            Form::Loop { source, step, .. } => (Some(source), std::slice::from_ref(&**step)),
        };
        found.extend(source);
        for arm in arms {
            found.push(&arm.head);
            arm.body.collect_fragments(found);
        }
    }
}

impl<'t> Statement<'t> {
    /// The bindings that it adds to its block.
    pub fn binds(&self) -> &[Var] {
        match self {
            Self::Bind { pattern, .. } | Self::Let { pattern, .. } => &pattern.binds,
            Self::Nothing(code) | Self::Rust(code) => &code.binds,
        }
    }

    /// As [`Command::fragments`].
    pub fn fragments(&self) -> Vec<&Fragment<'t>> {
        let mut found = Vec::new();
        self.collect_fragments(&mut found);
        found
    }

    fn collect_fragments<'c>(&'c self, found: &mut Vec<&'c Fragment<'t>>) {
        match self {
            Self::Bind { pattern, command } => {
                command.collect_fragments(found);
                found.push(pattern);
            }
            Self::Let { pattern, value } => found.extend([value, pattern]),
            Self::Nothing(code) | Self::Rust(code) => found.push(code),
        }
    }
}
