//! The arrow language's figure "Sampling Interpretation", and its distribution semantics.

use std::sync::Arc;

use super::arrow::Interpretation;
use super::measure::{Ratio, Sample, Table, push_forward};
use super::tree::{Order, Tree};
use super::value::Value;

pub const FAITHFUL: u8 = 0;
/// A mutation: both arms of a `match` get the same sample.
pub const SHARED_SAMPLE: u8 = 1;
/// A mutation: `bind` lists the later command's shrinks first.
pub const SWAPPED_BIND: u8 = 2;

type RandomFunction = dyn Fn(Sample<'_>, Value) -> Tree + Send + Sync;

/// `𝔖(A, B)`.
#[derive(Clone)]
pub struct Sampling<const VARIANT: u8 = FAITHFUL>(Arc<RandomFunction>);

impl<const VARIANT: u8> Sampling<VARIANT> {
    fn new(f: impl Fn(Sample<'_>, Value) -> Tree + Send + Sync + 'static) -> Self {
        Self(Arc::new(f))
    }

    /// `map (curry f) λ`, with each function shown by its trees at `inputs`.
    pub fn table(&self, inputs: &[Value]) -> Table {
        push_forward(|sigma| inputs.iter().map(|a| self.0(sigma, a.clone())).collect::<Vec<_>>())
    }
}

impl<const VARIANT: u8> Interpretation for Sampling<VARIANT> {
    fn arr(f: impl Fn(Value) -> Value + Send + Sync + 'static) -> Self {
        Self::new(move |_, a| Tree::unit(f(a)))
    }

    fn then(self, next: Self) -> Self {
        let order = if VARIANT == SWAPPED_BIND { Order::LaterFirst } else { Order::EarlierFirst };
        Self::new(move |sigma, a| {
            self.0(sigma.left(), a).bind(order, &|b| next.0(sigma.right(), b))
        })
    }

    fn first(self) -> Self {
        Self::new(move |sigma, both| {
            let (a, c) = both.split();
            self.0(sigma, a).map(&|b| b.pair(c.clone()))
        })
    }

    fn left(self) -> Self {
        Self::new(move |sigma, sum| match sum.summand() {
            Ok(a) => self.0(sigma, a).map(&Value::inl),
            Err(b) => Tree::unit(b.inr()),
        })
    }

    fn flip(p: Ratio) -> Self {
        Self::new(move |sigma, _| Tree::unit(Value::truth(sigma.is_below(p))))
    }

    fn shrink(n: usize) -> Self {
        Self::new(move |_, tuple| Tree::shrink(n, &tuple))
    }

    fn branch(self, other: Self) -> Self {
        if VARIANT != SHARED_SAMPLE {
            return super::arrow::branch(self, other);
        }
        Self::new(move |sigma, sum| match sum.summand() {
            Ok(a) => self.0(sigma, a),
            Err(b) => other.0(sigma, b),
        })
    }
}
