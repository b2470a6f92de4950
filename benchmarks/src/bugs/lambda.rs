//! The simply typed lambda calculus with de Bruijn indices, in which reduction must keep types.

use std::rc::Rc;

use super::Correct;
use super::planted::Bug::*;
use crate::runners::observers::Size;
use crate::runners::{Property, Verdict};

/// The most arrows on a path down a generated type.
pub const TYPE_DEPTH: u32 = 2;
/// The most applications on a path down a generated term.
pub const TERM_DEPTH: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Bool,
    Fun(Rc<Type>, Rc<Type>),
}

#[derive(Clone, Debug)]
pub enum Term {
    Var(isize),
    Bool(#[allow(dead_code, reason = "only its type matters")] bool),
    Abs(Type, Box<Term>),
    App(Box<Term>, Box<Term>),
}

/// A closed term and its type.
pub type Program = (Type, Term);

/// The types of the variables in scope, the innermost first. It is cheap to clone.
#[derive(Clone, Debug, Default)]
pub struct Scope(Option<Rc<(Type, Scope)>>);

impl Type {
    pub fn fun(from: Self, to: Self) -> Self {
        Self::Fun(Rc::new(from), Rc::new(to))
    }

    /// The parameter and result, if this is a function's type.
    pub fn parts(&self) -> Option<(Self, Self)> {
        let Self::Fun(from, to) = self else { return None };
        Some((Self::clone(from), Self::clone(to)))
    }
}

impl Scope {
    pub fn with(&self, ty: &Type) -> Self {
        Self(Some(Rc::new((ty.clone(), self.clone()))))
    }

    /// The indices of the variables of this type.
    pub fn variables(&self, ty: &Type) -> Vec<isize> {
        (0..).zip(self.types()).filter(|(_, other)| *other == ty).map(|(index, _)| index).collect()
    }

    fn types(&self) -> impl Iterator<Item = &Type> {
        std::iter::successors(self.0.as_deref(), |(_, outer)| outer.0.as_deref()).map(|(ty, _)| ty)
    }
}

impl Term {
    pub fn abs(parameter: Type, body: Self) -> Self {
        Self::Abs(parameter, Box::new(body))
    }

    pub fn app(function: Self, argument: Self) -> Self {
        Self::App(Box::new(function), Box::new(argument))
    }

    pub fn type_in(&self, scope: &Scope) -> Option<Type> {
        match self {
            Self::Var(index) => scope.types().nth(usize::try_from(*index).ok()?).cloned(),
            Self::Bool(_) => Some(Type::Bool),
            Self::Abs(from, body) => {
                Some(Type::fun(from.clone(), body.type_in(&scope.with(from))?))
            }
            Self::App(function, argument) => {
                let (from, to) = function.type_in(scope)?.parts()?;
                (argument.type_in(scope)? == from).then_some(to)
            }
        }
    }

    /// Adds `by` to each variable from `cutoff` outwards.
    fn shift(&mut self, by: isize, cutoff: isize) {
        match self {
            Self::Var(_) if ShiftMovesNothing.is_on() => {}
            Self::Var(index) if *index == cutoff && ShiftSkipsCutoff.is_on() => {}
            Self::Var(index) if *index >= cutoff || ShiftMovesBoundVariables.is_on() => {
                *index += by
            }
            Self::Var(_) | Self::Bool(_) => {}
            Self::Abs(_, body) => body.shift(by, cutoff + isize::from(!ShiftIgnoresBinder.is_on())),
            Self::App(function, argument) => {
                function.shift(by, cutoff);
                argument.shift(by, cutoff);
            }
        }
    }

    /// Puts `value`, which was written `binders` binders further out, in place of `target`.
    fn substitute(&mut self, target: isize, value: &Self, binders: isize) {
        match self {
            Self::Var(_) if SubstituteReplacesNothing.is_on() => {}
            Self::Var(index)
                if *index == target
                    || *index > target && SubstituteReplacesOuterVariables.is_on() =>
            {
                *self = value.clone();
                self.shift(binders, 0);
            }
            Self::Var(_) | Self::Bool(_) => {}
            Self::Abs(_, body) => body.substitute(
                target + isize::from(!SubstituteIgnoresBinder.is_on()),
                value,
                binders + isize::from(!SubstituteCaptures.is_on()),
            ),
            Self::App(function, argument) => {
                function.substitute(target, value, binders);
                argument.substitute(target, value, binders);
            }
        }
    }

    /// Reduces the leftmost outermost redex, and says whether there was one.
    fn step(&mut self) -> bool {
        match self {
            Self::Var(_) | Self::Bool(_) => false,
            Self::Abs(_, body) => body.step(),
            Self::App(function, argument) => {
                let Self::Abs(_, body) = &mut **function else {
                    return function.step() || argument.step();
                };
                body.substitute(0, argument, isize::from(!ArgumentNotShifted.is_on()));
                if !ResultNotShiftedBack.is_on() {
                    body.shift(-1, 0);
                }
                *self = std::mem::replace(&mut **body, Self::Var(0));
                true
            }
        }
    }
}

impl Property<Program> for Correct {
    fn check((ty, term): &Program) -> Verdict {
        let mut reduced = term.clone();
        reduced.step();
        Verdict::holds(reduced.type_in(&Scope::default()).as_ref() == Some(ty))
    }
}

impl Size for Term {
    fn size(&self) -> usize {
        match self {
            Self::Var(_) | Self::Bool(_) => 1,
            Self::Abs(_, body) => 1 + body.size(),
            Self::App(function, argument) => 1 + function.size() + argument.size(),
        }
    }
}

impl Size for Program {
    fn size(&self) -> usize {
        self.1.size()
    }
}
