//! The challenges in proptest.

use std::fmt::Debug;

use proptest::array::uniform5;
use proptest::collection::vec;
use proptest::prelude::*;

use super::Outcome;
use super::posed::{Posed, solve};
use crate::problems::Problem;
use crate::problems::challenges::*;
use crate::runners::{Plan, proptest as runner};

fn expr() -> impl Strategy<Value = Expr> {
    any::<i32>().prop_map(Expr::Int).prop_recursive(DEPTH, 64, 2, |inner| {
        prop_oneof![
            (inner.clone(), inner.clone()).prop_map(|(a, b)| Expr::Add(Box::new(a), Box::new(b))),
            (inner.clone(), inner).prop_map(|(a, b)| Expr::Div(Box::new(a), Box::new(b))),
        ]
    })
}

fn heap(least: i32, depth: u32) -> BoxedStrategy<Heap> {
    if depth == 0 {
        return Just(Heap::Empty).boxed();
    }
    prop_oneof![
        1 => Just(Heap::Empty),
        3 => (least..=i32::MAX).prop_flat_map(move |key| {
            (heap(key, depth - 1), heap(key, depth - 1))
                .prop_map(move |(left, right)| Heap::Node(key, Box::new(left), Box::new(right)))
        }),
    ]
    .boxed()
}

fn run<T: Debug + 'static>(
    plan: Plan,
    problem: Problem<T>,
    g: impl Strategy<Value = T>,
) -> Outcome {
    solve(problem, || runner::run::<Posed, T>(plan, g))
}

pub fn challenges(plan: Plan) -> Vec<Outcome> {
    let bounded = any::<Vec<i16>>().prop_filter("bounded", |list| wrapping_sum(list) < 256);
    let positives = || (1..=i32::MAX, 1..=i32::MAX);
    vec![
        run(plan, REVERSE, any::<Vec<i32>>()),
        run(plan, BOUND5, uniform5(bounded)),
        run(plan, LARGE_UNION_LIST, any::<Vec<Vec<i32>>>()),
        run(plan, CALCULATOR, expr()),
        run(plan, LENGTHLIST, (1..=100_usize).prop_flat_map(|len| vec(0..=1000, len))),
        run(plan, DIFFERENCE1, positives()),
        run(plan, DIFFERENCE2, positives()),
        run(plan, DIFFERENCE3, positives()),
        run(plan, BINHEAP, heap(0, DEPTH)),
        run(plan, COUPLING, vec(0..=10_usize, 0..=20)),
        run(plan, DELETION, (any::<Vec<i32>>(), 0..=10_usize)),
        run(plan, DISTINCT, any::<Vec<i32>>()),
        run(plan, NESTEDLISTS, any::<Vec<Vec<()>>>()),
    ]
}
