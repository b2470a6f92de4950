//! The simply typed lambda calculus with numbers and booleans: a type checker and an evaluator.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Function(Box<Type>, Box<Type>),
}

#[derive(Clone, PartialEq)]
pub enum Term {
    Int(u8),
    Bool(bool),
    Variable(char),
    Lambda(char, Type, Box<Term>),
    Apply(Box<Term>, Box<Term>),
}

/// The variables in scope.
#[derive(Clone, Default)]
pub struct Context(BTreeMap<char, Type>);

impl Context {
    /// With one more variable, which hides any other of its name.
    pub fn bind(&self, name: char, ty: &Type) -> Self {
        let mut inner = self.clone();
        inner.0.insert(name, ty.clone());
        inner
    }

    pub fn names_of(&self, ty: &Type) -> Vec<char> {
        self.0.iter().filter(|(_, bound)| *bound == ty).map(|(name, _)| *name).collect()
    }

    /// `None` if the term is ill typed.
    pub fn type_of(&self, term: &Term) -> Option<Type> {
        match term {
            Term::Int(_) => Some(Type::Int),
            Term::Bool(_) => Some(Type::Bool),
            Term::Variable(name) => self.0.get(name).cloned(),
            Term::Lambda(name, from, body) => {
                let to = self.bind(*name, from).type_of(body)?;
                Some(Type::Function(from.clone().into(), to.into()))
            }
            Term::Apply(function, argument) => match self.type_of(function)? {
                Type::Function(from, to) if *from == self.type_of(argument)? => Some(*to),
                _ => None,
            },
        }
    }
}

impl Term {
    /// One step of call by name, or `None` if the term is a value or is stuck.
    pub fn step(&self) -> Option<Self> {
        let Self::Apply(function, argument) = self else { return None };
        Some(match &**function {
            Self::Lambda(name, _, body) => body.substitute(*name, argument),
            other => Self::Apply(other.step()?.into(), argument.clone()),
        })
    }

    /// Puts the closed term `value` in place of the variable `name`.
    fn substitute(&self, name: char, value: &Self) -> Self {
        let within = |term: &Self| Box::new(term.substitute(name, value));
        match self {
            Self::Variable(found) if *found == name => value.clone(),
            Self::Int(_) | Self::Bool(_) | Self::Variable(_) => self.clone(),
            // The bug: a lambda that binds `name` again should be left alone.
            Self::Lambda(bound, ty, body) => Self::Lambda(*bound, ty.clone(), within(body)),
            Self::Apply(function, argument) => Self::Apply(within(function), within(argument)),
        }
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int => write!(f, "Int"),
            Self::Bool => write!(f, "Bool"),
            Self::Function(from, to) => write!(f, "({from:?} → {to:?})"),
        }
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Int(number) => write!(f, "{number}"),
            Self::Bool(truth) => write!(f, "{truth}"),
            Self::Variable(name) => write!(f, "{name}"),
            Self::Lambda(name, ty, body) => write!(f, "(λ{name}: {ty:?}. {body:?})"),
            Self::Apply(function, argument) => write!(f, "({function:?} {argument:?})"),
        }
    }
}
