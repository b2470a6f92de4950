//! Values, and the part of the figure "Semantics of Hedgehog" that both languages share.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use super::syntax::{Env, Node, Term};

pub type Function<B> = Arc<dyn Fn(Value) -> B + Send + Sync>;

#[derive(Clone)]
pub enum Value {
    Unit,
    Inl(Arc<Value>),
    Inr(Arc<Value>),
    Pair(Arc<Value>, Arc<Value>),
    Fun(Function<Value>),
    /// An element of `F A` or `F(A, B)`, for whichever interpretation `F` is in use.
    Effect(Arc<dyn Any + Send + Sync>),
}

impl Value {
    pub fn truth(b: bool) -> Value {
        if b { Value::Unit.inl() } else { Value::Unit.inr() }
    }

    pub fn inl(self) -> Value {
        Value::Inl(self.into())
    }

    pub fn inr(self) -> Value {
        Value::Inr(self.into())
    }

    pub fn pair(self, second: Value) -> Value {
        Value::Pair(self.into(), second.into())
    }

    /// `Ok` for the left summand and `Err` for the right.
    pub fn summand(&self) -> Result<Value, Value> {
        match self {
            Value::Inl(a) => Ok(Value::clone(a)),
            Value::Inr(b) => Err(Value::clone(b)),
            _ => panic!("{self:?} is not of a sum type"),
        }
    }

    pub fn split(&self) -> (Value, Value) {
        let Value::Pair(a, b) = self else { panic!("{self:?} is not a pair") };
        (Value::clone(a), Value::clone(b))
    }

    /// The `n + 1` components of a tuple.
    pub fn components(&self, n: usize) -> Vec<Value> {
        if n == 0 {
            return vec![self.clone()];
        }
        let (first, rest) = self.split();
        [vec![first], rest.components(n - 1)].concat()
    }

    pub fn effect<E: Clone + 'static>(&self) -> E {
        let Value::Effect(effect) = self else { panic!("{self:?} is not a generator") };
        effect.downcast_ref::<E>().expect("one interpretation at a time").clone()
    }
}

/// The meaning of the terms on which a language or an interpretation has its own say.
pub type Effects = fn(&Term, &Env<Value>) -> Option<Value>;

/// `⟦t⟧ρ`.
pub fn evaluate(effects: Effects, t: &Term, rho: &Env<Value>) -> Value {
    let of = |t: &Term| evaluate(effects, t, rho);
    effects(t, rho).unwrap_or_else(|| match &**t {
        Node::Var(x) => rho.get(x).expect("a bound variable"),
        Node::Unit => Value::Unit,
        Node::Inl(t, _) => of(t).inl(),
        Node::Inr(t, _) => of(t).inr(),
        Node::Match(t0, [(x1, t1), (x2, t2)]) => match of(t0).summand() {
            Ok(a) => evaluate(effects, t1, &rho.with(x1, a)),
            Err(b) => evaluate(effects, t2, &rho.with(x2, b)),
        },
        Node::Pair(t1, t2) => of(t1).pair(of(t2)),
        Node::Fst(t) => of(t).split().0,
        Node::Snd(t) => of(t).split().1,
        Node::Lam(x, _, t) => {
            let (x, t, rho) = (x.clone(), t.clone(), rho.clone());
            Value::Fun(Arc::new(move |a| evaluate(effects, &t, &rho.with(&x, a))))
        }
        Node::App(t1, t2) => {
            let Value::Fun(f) = of(t1) else { panic!("{t1:?} is not a function") };
            f(of(t2))
        }
        _ => panic!("{t:?} is absurd or ill-typed"),
    })
}

/// Only first-order values are ever observed, and their text determines them.
impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Unit => f.write_str("()"),
            Value::Inl(a) if matches!(**a, Value::Unit) => f.write_str("true"),
            Value::Inr(b) if matches!(**b, Value::Unit) => f.write_str("false"),
            Value::Inl(a) => write!(f, "inl {a:?}"),
            Value::Inr(b) => write!(f, "inr {b:?}"),
            Value::Pair(a, b) => write!(f, "({a:?}, {b:?})"),
            Value::Fun(_) | Value::Effect(_) => panic!("a function cannot be observed"),
        }
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Value) -> bool {
        match (self, other) {
            (Value::Unit, Value::Unit) => true,
            (Value::Inl(a), Value::Inl(b)) | (Value::Inr(a), Value::Inr(b)) => a == b,
            (Value::Pair(a, b), Value::Pair(c, d)) => a == c && b == d,
            _ => false,
        }
    }
}
