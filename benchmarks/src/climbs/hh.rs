//! The problems' generators in hh.

use std::borrow::Borrow;
use std::fmt::Debug;

use hh_runtime::gens::{character, float, int, lazy, string, vec};
use hh_runtime::prelude::*;
use hh_runtime::target;

use super::problems::{self, Problem};
use crate::runners::{Plan, hh as runner};

fn expression() -> impl Gen<u32, Output = f64> {
    gen_proc!(proc depth: u32 -> choose {
        int::<u8>().map(f64::from) -< 0..=9,
        if depth > 0 => do {
            (left, right) <- (lazy(expression), lazy(expression)) -< depth - 1;
            return left + right
        },
        if depth > 0 => do {
            (left, right) <- (lazy(expression), lazy(expression)) -< depth - 1;
            return left * right
        },
    })
}

struct Search {
    problem: Problem,
    plan: Plan,
    is_guided: bool,
}

impl Search {
    fn run<T: ?Sized>(self, cases: impl Gen<Output: Borrow<T> + Debug>, score: fn(&T) -> f64) {
        drop(runner::config(self.plan).run(cases, |case| {
            let score = score(case.borrow());
            if self.is_guided {
                target(score);
            }
            runner::holds(self.problem.judge(score))
        }));
    }
}

pub fn run<const IS_GUIDED: bool>(problem: Problem, plan: Plan) {
    let search = Search { problem, plan, is_guided: IS_GUIDED };
    let numbers = |longest: usize, most: u32| vec(int()).with((0..=longest, 0..=most));
    match problem {
        Problem::Sum => search.run(numbers(50, 1_000), problems::sum),
        Problem::Quicksort => search.run(numbers(40, 1_000_000), problems::comparisons),
        Problem::Queue => {
            let job = (int().with(1..=60), int().with(0..=100));
            search.run(vec(job).with(0..=60), problems::longest_wait);
        }
        Problem::Variance => {
            search.run(vec(float()).with((5..=20, 0.0..=1e6)), problems::variance_error);
        }
        Problem::Point => {
            search.run((int(), int()).with(-1_000_000_000..=1_000_000_000), problems::nearness);
        }
        Problem::TreeDepth => search.run(numbers(60, 1_000_000), problems::tree_depth),
        Problem::Bucket => search.run(numbers(40, u32::MAX), problems::fullest_bucket),
        Problem::Probes => search.run(numbers(60, 1_000_000), problems::longest_probe),
        Problem::Brackets => {
            search.run(string(character()).with((0..=100, ' '..='~')), problems::nesting);
        }
        Problem::Product => search.run(expression().with(6), problems::magnitude),
        Problem::Hills => search.run(vec(float()).with((4, -5.0..=5.0)), problems::hills),
    }
}
