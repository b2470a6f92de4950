//! The library's own combinators, as an interpretation of the arrow language.

use std::fmt::Debug;

use hh_runtime::arrow::Either;
use hh_runtime::dist::{self, FiniteTree, Verdict};
use hh_runtime::prelude::*;

use crate::model::arrow::{self as figure, Interpretation, meaning};
use crate::model::measure::{Ratio, Table};
use crate::model::syntax::Term;
use crate::model::value::Value;
use crate::programs::booleans;

/// With `DERIVED`, it goes through `second`, `right` and `fanin` instead of `first` and `left`.
#[derive(Clone)]
pub struct Runtime<const DERIVED: bool = false>(pub BoxedGen<Value, Value>);

fn either(sum: Value) -> Either<Value, Value> {
    sum.summand().map_or_else(Either::Right, Either::Left)
}

fn sum(either: Either<Value, Value>) -> Value {
    match either {
        Either::Left(a) => a.inl(),
        Either::Right(b) => b.inr(),
    }
}

fn mirror(sum: Value) -> Value {
    sum.summand().map_or_else(Value::inl, Value::inr)
}

impl<const DERIVED: bool> Interpretation for Runtime<DERIVED> {
    fn arr(f: impl Fn(Value) -> Value + Send + Sync + 'static) -> Self {
        Self(arrow::arr(f).boxed())
    }

    fn then(self, next: Self) -> Self {
        Self(self.0.then(next.0).boxed())
    }

    fn first(self) -> Self {
        let split = arrow::arr(|pair: Value| pair.split());
        Self(if DERIVED {
            let swapped = split.map(|(a, c)| (c, a));
            swapped.then(arrow::second(self.0)).map(|(c, b)| b.pair(c)).boxed()
        } else {
            split.then(arrow::first(self.0)).map(|(b, c)| b.pair(c)).boxed()
        })
    }

    fn left(self) -> Self {
        Self(if DERIVED {
            arrow::arr(mirror).map(either).then(arrow::right(self.0)).map(sum).map(mirror).boxed()
        } else {
            arrow::arr(either).then(arrow::left(self.0)).map(sum).boxed()
        })
    }

    fn flip(Ratio(numerator, denominator): Ratio) -> Self {
        let flip = gens::flip((numerator as u64, denominator as u64));
        Self(arrow::arr(drop).then(flip).map(Value::truth).boxed())
    }

    fn shrink(n: usize) -> Self {
        Self(arrow::arr(move |tuple: Value| tuple.components(n)).then(gens::shrink_to()).boxed())
    }

    fn branch(self, other: Self) -> Self {
        if DERIVED {
            Self(arrow::arr(either).then(arrow::fanin(self.0, other.0)).boxed())
        } else {
            figure::branch(self, other)
        }
    }
}

/// What `exact` finds, written as the model writes a function at one input.
pub fn exact_table<A: Clone, B: PartialEq + Debug>(g: &impl Gen<A, Output = B>, input: A) -> Table {
    let distribution = dist::exact(g, input).unwrap();
    let row = |(tree, probability): (FiniteTree<'_, B>, dist::Probability)| {
        let fraction = format!("{probability}/1");
        let mut parts = fraction.split('/').map(|part| part.parse().unwrap());
        (format!("[{}]", text(&tree)), Ratio(parts.next().unwrap(), parts.next().unwrap()))
    };
    distribution.trees().map(row).collect()
}

fn text<B: PartialEq + Debug>(tree: &FiniteTree<'_, B>) -> String {
    let shrinks: Vec<_> = tree.children().map(|child| text(&child)).collect();
    match shrinks[..] {
        [] => format!("{:?}", tree.value()),
        _ => format!("{:?} [{}]", tree.value(), shrinks.join(", ")),
    }
}

/// The verdict on two closed terms of type `Bool ⇝ τ`.
pub fn verdict(terms: &[Term; 2]) -> Verdict {
    let [f, g] = terms.each_ref().map(meaning::<Runtime>);
    dist::equivalent(&f.0, &g.0, booleans())
}
