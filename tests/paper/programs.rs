//! Seeded, well-typed random programs of the arrow language.

use crate::model::measure::{HALF, ONE, Ratio, ZERO};
use crate::model::syntax::*;
use crate::model::typing::Language::Arrow;
use crate::model::value::Value;

pub struct Programs {
    state: u64,
    names: u32,
    /// How many more effects the program may have, which keeps its distribution small.
    effects: u32,
}

pub fn booleans() -> [Value; 2] {
    [true, false].map(Value::truth)
}

impl Programs {
    pub fn new(seed: u64) -> Self {
        Programs { state: seed.wrapping_mul(0x9e37_79b9_7f4a_7c15), names: 0, effects: 0 }
    }

    /// A closed term of type `input ⇝ output`, with at most so many `flip`s and `shrink`s.
    pub fn closed(&mut self, input: &Type, output: &Type, effects: u32) -> Term {
        self.effects = effects;
        self.lambda(&Env::EMPTY, input, output, 4)
    }

    /// A closed term of type `Bool ⇝ τ`, and that `τ`.
    pub fn program(&mut self) -> (Term, Type) {
        let output = self.data_type(2);
        (self.closed(&Type::boolean(), &output, 6), output)
    }

    pub fn probability(&mut self) -> Ratio {
        [HALF, HALF, Ratio(1, 3), Ratio(2, 3), Ratio(1, 4), Ratio(3, 5), ZERO, ONE][self.below(8)]
    }

    /// A normal term of a first-order type, which mostly uses the variables in scope.
    pub fn term(&mut self, scope: &Env<Type>, ty: &Type, depth: u32) -> Term {
        let variables: Vec<_> =
            scope.entries().into_iter().filter(|(_, other)| *other == ty).collect();
        if !variables.is_empty() && self.below(4) != 0 {
            return var(variables[self.below(variables.len())].0);
        }
        let (x, deeper) = (self.name(), depth.saturating_sub(1));
        match (if depth == 0 { 0 } else { self.below(8) }, ty) {
            (1..=3, _) => {
                let (scrutinee, left, right) = self.scrutinee(scope, deeper);
                let [t1, t2] = [left, right].map(|bound| match bound {
                    Type::Empty => Node::Absurd(var(&x), ty.clone()).into(),
                    _ => self.term(&scope.with(&x, bound), ty, deeper),
                });
                case(scrutinee, &x, t1, &x, t2)
            }
            (4, _) => Node::Fst(self.term(scope, &ty.power(1), deeper)).into(),
            (5, _) => Node::Snd(self.term(scope, &ty.power(1), deeper)).into(),
            (6, _) => {
                let bound = self.data_type(1);
                let body = self.term(&scope.with(&x, bound.clone()), ty, deeper);
                app(lam(&x, bound.clone(), body), self.term(scope, &bound, deeper))
            }
            (_, Type::Sum(a, b)) if **b == Type::Empty || self.below(2) == 0 => {
                Node::Inl(self.term(scope, a, deeper), Type::clone(b)).into()
            }
            (_, Type::Sum(a, b)) => Node::Inr(self.term(scope, b, deeper), Type::clone(a)).into(),
            (_, Type::Prod(a, b)) => pair(self.term(scope, a, deeper), self.term(scope, b, deeper)),
            _ => unit(),
        }
    }

    fn command(&mut self, gamma: &Env<Type>, delta: &Env<Type>, ty: &Type, depth: u32) -> Term {
        let (x, scope) = (self.name(), gamma.join(delta));
        if self.effects == 0 {
            return ret(self.term(&scope, ty, 2));
        }
        match if depth == 0 { 9 } else { self.below(10) } {
            0..=4 => {
                let (bound, shallow) = (self.data_type(1), self.below(depth as usize) as u32 / 2);
                let t1 = self.command(gamma, delta, &bound, shallow);
                bind(&x, t1, self.command(gamma, &delta.with(&x, bound), ty, depth - 1))
            }
            5..=7 => {
                let (scrutinee, left, right) = self.scrutinee(&scope, 1);
                let [t1, t2] = [left, right].map(|bound| match bound {
                    Type::Empty => ret(Node::Absurd(var(&x), ty.clone()).into()),
                    _ => self.command(gamma, &delta.with(&x, bound), ty, depth - 1),
                });
                case(scrutinee, &x, t1, &x, t2)
            }
            8 => {
                let input = self.data_type(1);
                let argument = self.command(gamma, delta, &input, depth / 2);
                app(self.lambda(gamma, &input, ty, depth - 1), argument)
            }
            _ => self.effect(gamma, &scope, ty),
        }
    }

    /// A primitive, or a generator function from `Γ`, applied to a normal term.
    fn effect(&mut self, gamma: &Env<Type>, scope: &Env<Type>, ty: &Type) -> Term {
        self.effects -= 1;
        let wanted = Type::boolean().generates(ty.clone());
        match (self.below(4), gamma.entries().into_iter().find(|(_, other)| **other == wanted)) {
            (0 | 1, Some((f, _))) => Arrow.call(&var(f), self.term(scope, &Type::boolean(), 1)),
            (1..=3, _) if *ty == Type::boolean() && self.below(4) != 0 => {
                Arrow.flip(self.probability())
            }
            _ => {
                let n = [0, 1, 1, 1, 1, 2][self.below(6)];
                // Variables would mostly make a value shrink to itself.
                let scope = if self.below(2) == 0 { scope } else { &Env::EMPTY };
                let values: Vec<_> = (0..=n).map(|_| self.term(scope, ty, 1)).collect();
                Arrow.call(&shrink(n, ty.clone()), tuple(&values))
            }
        }
    }

    /// A generator function, at times made by a higher-order function as `discrim` is.
    fn lambda(&mut self, gamma: &Env<Type>, input: &Type, output: &Type, depth: u32) -> Term {
        let x = self.name();
        if self.below(5) != 0 {
            let body = self.command(gamma, &Env::EMPTY.with(&x, input.clone()), output, depth);
            return lam(&x, input.clone(), body);
        }
        let boolean = Type::boolean();
        let argument = Programs::new(self.state).closed(&boolean, &boolean, 1);
        let parameter = boolean.clone().generates(boolean);
        let body = self.lambda(&gamma.with(&x, parameter.clone()), input, output, depth);
        app(lam(&x, parameter, body), argument)
    }

    /// A term of a sum type, with the two summands.
    fn scrutinee(&mut self, scope: &Env<Type>, depth: u32) -> (Term, Type, Type) {
        let (left, right) = match self.below(8) {
            0 => (Type::boolean(), Type::Empty),
            1 => (Type::boolean(), Type::Unit),
            _ => (Type::Unit, Type::Unit),
        };
        (self.term(scope, &left.clone().plus(right.clone()), depth), left, right)
    }

    fn data_type(&mut self, depth: u32) -> Type {
        match if depth == 0 { 2 } else { self.below(6) } {
            0 => self.data_type(depth - 1).times(self.data_type(depth - 1)),
            1 => self.data_type(depth - 1).plus(Type::Unit),
            _ => Type::boolean(),
        }
    }

    fn name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    /// The top bits of a linear congruential generator.
    fn below(&mut self, n: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (((self.state >> 32) * n as u64) >> 32) as usize
    }
}
