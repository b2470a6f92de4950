//! Types and terms of both languages, and the figure "Derived Constructs".

use std::sync::Arc;

use super::measure::Ratio;

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Empty,
    Unit,
    Sum(Arc<Type>, Arc<Type>),
    Prod(Arc<Type>, Arc<Type>),
    Fun(Arc<Type>, Arc<Type>),
    /// Monadic Hedgehog only.
    Gen(Arc<Type>),
    /// The generator function type, of the arrow language only.
    GFun(Arc<Type>, Arc<Type>),
}

impl Type {
    pub fn boolean() -> Type {
        Type::Unit.plus(Type::Unit)
    }

    pub fn plus(self, other: Type) -> Type {
        Type::Sum(self.into(), other.into())
    }

    pub fn times(self, other: Type) -> Type {
        Type::Prod(self.into(), other.into())
    }

    pub fn to(self, result: Type) -> Type {
        Type::Fun(self.into(), result.into())
    }

    pub fn generates(self, result: Type) -> Type {
        Type::GFun(self.into(), result.into())
    }

    /// `τ × ⋯ × τ`, with `n + 1` factors.
    pub fn power(&self, n: usize) -> Type {
        (0..n).fold(self.clone(), |rest, _| self.clone().times(rest))
    }
}

pub type Term = Arc<Node>;

/// Terms carry the types that the typing rules would have to guess.
#[derive(Debug)]
pub enum Node {
    Var(String),
    Absurd(Term, Type),
    Unit,
    /// The type is that of the other summand.
    Inl(Term, Type),
    Inr(Term, Type),
    Match(Term, [(String, Term); 2]),
    Pair(Term, Term),
    Fst(Term),
    Snd(Term),
    Lam(String, Type, Term),
    App(Term, Term),
    Return(Term),
    Let(String, Term, Term),
    Flip(Ratio),
    /// With this many shrinks.
    Shrink(usize, Type),
}

pub fn var(x: &str) -> Term {
    Node::Var(x.into()).into()
}

pub fn unit() -> Term {
    Node::Unit.into()
}

pub fn case(t0: Term, x1: &str, t1: Term, x2: &str, t2: Term) -> Term {
    Node::Match(t0, [(x1.into(), t1), (x2.into(), t2)]).into()
}

pub fn pair(t1: Term, t2: Term) -> Term {
    Node::Pair(t1, t2).into()
}

pub fn lam(x: &str, ty: Type, t: Term) -> Term {
    Node::Lam(x.into(), ty, t).into()
}

pub fn app(t1: Term, t2: Term) -> Term {
    Node::App(t1, t2).into()
}

pub fn ret(t: Term) -> Term {
    Node::Return(t).into()
}

pub fn bind(x: &str, t1: Term, t2: Term) -> Term {
    Node::Let(x.into(), t1, t2).into()
}

pub fn flip(p: Ratio) -> Term {
    Node::Flip(p).into()
}

pub fn shrink(n: usize, ty: Type) -> Term {
    Node::Shrink(n, ty).into()
}

pub fn truth(b: bool) -> Term {
    if b { Node::Inl(unit(), Type::Unit) } else { Node::Inr(unit(), Type::Unit) }.into()
}

pub fn cond(t1: Term, t2: Term, t3: Term) -> Term {
    case(t1, "_", t2, "_", t3)
}

pub fn tuple(ts: &[Term]) -> Term {
    ts.iter().cloned().rev().reduce(|rest, t| pair(t, rest)).expect("a tuple is not empty")
}

pub fn not(t: Term) -> Term {
    cond(t, truth(false), truth(true))
}

pub fn equal(t1: Term, t2: Term) -> Term {
    cond(t1, t2.clone(), not(t2))
}

pub fn and(t1: Term, t2: Term) -> Term {
    cond(t1, t2, truth(false))
}

/// Tells the arrow language's commands from its normal terms. No term can be typed as both.
pub fn is_command(t: &Term) -> bool {
    match &**t {
        Node::Return(_) | Node::Let(..) => true,
        Node::App(_, inner) | Node::Match(_, [(_, inner), _]) => is_command(inner),
        _ => false,
    }
}

/// Names with their types or their values. A later entry hides an earlier one.
#[derive(Clone)]
pub struct Env<T>(Option<Arc<(Env<T>, String, T)>>);

impl<T: Clone> Env<T> {
    pub const EMPTY: Self = Env(None);

    pub fn get(&self, x: &str) -> Option<T> {
        let (earlier, name, entry) = &**self.0.as_ref()?;
        if name == x { Some(entry.clone()) } else { earlier.get(x) }
    }

    pub fn with(&self, x: &str, entry: T) -> Self {
        Env(Some(Arc::new((self.clone(), x.into(), entry))))
    }

    pub fn entries(&self) -> Vec<(&str, &T)> {
        let Some((earlier, name, entry)) = self.0.as_deref() else { return Vec::new() };
        let mut entries = earlier.entries();
        entries.push((name, entry));
        entries
    }

    pub fn join(&self, other: &Self) -> Self {
        other.entries().into_iter().fold(self.clone(), |env, (x, entry)| env.with(x, entry.clone()))
    }
}
