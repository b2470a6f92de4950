//! The challenges in hegeltest.

use hegel::generators::{arrays, integers, recursive, unit, vecs, weighted_booleans};
use hegel::{Generator, TestCase, one_of, tuples};

use super::Outcome;
use super::posed::{Posed, solve};
use crate::problems::Problem;
use crate::problems::challenges::*;
use crate::runners::{Plan, hegeltest as runner};

fn expr() -> impl Generator<Expr> {
    recursive(integers().map(Expr::Int), |inner| {
        one_of!(
            tuples!(inner.clone(), inner.clone()).map(|(a, b)| Expr::Add(Box::new(a), Box::new(b))),
            tuples!(inner.clone(), inner).map(|(a, b)| Expr::Div(Box::new(a), Box::new(b))),
        )
    })
    .max_depth(DEPTH as usize)
}

#[hegel::composite]
fn length_list(tc: &TestCase) -> Vec<i32> {
    let len = tc.draw(integers().min_value(1).max_value(100));
    tc.draw(vecs(integers().min_value(0).max_value(1000)).min_size(len).max_size(len))
}

#[hegel::composite]
fn heap(tc: &TestCase, least: i32, depth: u32) -> Heap {
    if depth == 0 || !tc.draw(weighted_booleans(0.75)) {
        return Heap::Empty;
    }
    let key = tc.draw(integers().min_value(least));
    let left = tc.draw_silent(heap(key, depth - 1));
    let right = tc.draw_silent(heap(key, depth - 1));
    Heap::Node(key, Box::new(left), Box::new(right))
}

fn run<T: 'static>(plan: Plan, problem: Problem<T>, g: impl Generator<T>) -> Outcome {
    solve(problem, || runner::run::<Posed, T>(plan, g))
}

pub fn challenges(plan: Plan) -> Vec<Outcome> {
    let bounded = vecs(integers()).filter(|list: &Vec<i16>| wrapping_sum(list) < 256);
    let positives = || tuples!(integers().min_value(1), integers().min_value(1));
    let index = || integers().max_value(10);
    vec![
        run(plan, REVERSE, vecs(integers())),
        run(plan, BOUND5, arrays(bounded)),
        run(plan, LARGE_UNION_LIST, vecs(vecs(integers()))),
        run(plan, CALCULATOR, expr()),
        run(plan, LENGTHLIST, length_list()),
        run(plan, DIFFERENCE1, positives()),
        run(plan, DIFFERENCE2, positives()),
        run(plan, DIFFERENCE3, positives()),
        run(plan, BINHEAP, heap(0, DEPTH)),
        run(plan, COUPLING, vecs(index()).max_size(20)),
        run(plan, DELETION, tuples!(vecs(integers()), index())),
        run(plan, DISTINCT, vecs(integers())),
        run(plan, NESTEDLISTS, vecs(vecs(unit()))),
    ]
}
