//! The figure "Distribution Interpretation".

use std::sync::Arc;

use super::arrow::Interpretation;
use super::measure::{ONE, Ratio, Table, tabulate};
use super::tree::{Order, Tree};
use super::value::{Function, Value};

/// `𝔇(A, B)`: a distribution of functions into trees.
#[derive(Clone)]
pub struct Distrib(Vec<(Ratio, Function<Tree>)>);

impl Distrib {
    fn unit(f: impl Fn(Value) -> Tree + Send + Sync + 'static) -> Self {
        Distrib(vec![(ONE, Arc::new(f))])
    }

    fn map(self, lift: fn(&Function<Tree>, Value) -> Tree) -> Self {
        let lifted = |f| Arc::new(move |a| lift(&f, a)) as Function<Tree>;
        Distrib(self.0.into_iter().map(|(p, f)| (p, lifted(f))).collect())
    }

    /// The distribution, with each function shown by its trees at `inputs`.
    pub fn table(&self, inputs: &[Value]) -> Table {
        let graph = |f: &Function<Tree>| inputs.iter().map(|a| f(a.clone())).collect::<Vec<_>>();
        tabulate(self.0.iter().map(|(p, f)| (*p, graph(f))))
    }
}

impl Interpretation for Distrib {
    fn arr(f: impl Fn(Value) -> Value + Send + Sync + 'static) -> Self {
        Self::unit(move |a| Tree::unit(f(a)))
    }

    fn then(self, next: Self) -> Self {
        let mut composed: Vec<(Ratio, Function<Tree>)> = Vec::new();
        for (p, f) in self.0 {
            for (q, g) in next.0.clone() {
                let f = f.clone();
                composed.push((p * q, Arc::new(move |a| f(a).bind(Order::EarlierFirst, &*g))));
            }
        }
        Distrib(composed)
    }

    fn first(self) -> Self {
        self.map(|f, both| f(both.split().0).map(&|b| b.pair(both.split().1)))
    }

    // As printed, `left` and `flip` return a bare value where a tree is due.
    fn left(self) -> Self {
        self.map(|f, sum| match sum.summand() {
            Ok(a) => f(a).map(&Value::inl),
            Err(b) => Tree::unit(b.inr()),
        })
    }

    fn flip(p: Ratio) -> Self {
        let constant = |b| Arc::new(move |_| Tree::unit(Value::truth(b))) as Function<Tree>;
        Distrib(vec![(p, constant(true)), (ONE - p, constant(false))])
    }

    fn shrink(n: usize) -> Self {
        Self::unit(move |tuple| Tree::shrink(n, &tuple))
    }
}
