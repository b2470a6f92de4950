//! The problems' generators in hegeltest.

use std::borrow::Borrow;

use hegel::generators::{floats, integers, text, vecs};
use hegel::{Generator, Phase, TestCase};

use super::problems::{self, Problem};
use crate::runners::{Plan, hegeltest as runner};

#[hegel::composite]
fn expression(tc: &TestCase, depth: u32) -> f64 {
    let operand = || tc.draw_silent(expression(depth - 1));
    match if depth == 0 { 0 } else { tc.draw(integers::<u8>().max_value(2)) } {
        0 => tc.draw(integers::<u8>().max_value(9)).into(),
        1 => operand() + operand(),
        _ => operand() * operand(),
    }
}

fn search<C: Borrow<T>, T: ?Sized>(
    (problem, plan): (Problem, Plan),
    cases: impl Generator<C>,
    score: fn(&T) -> f64,
) {
    let settings = runner::settings(plan).phases([Phase::Generate, Phase::Target]);
    runner::run_with(settings, cases, |case, tc| {
        let score = score(case.borrow());
        tc.target(score);
        problem.judge(score)
    });
}

pub fn run(problem: Problem, plan: Plan) {
    let run = (problem, plan);
    let number = |least: u32, most: u32| integers().min_value(least).max_value(most);
    let numbers = |longest: usize, most: u32| vecs(number(0, most)).max_size(longest);
    let reals = |least: f64, most: f64| vecs(floats().min_value(least).max_value(most));
    match problem {
        Problem::Sum => search(run, numbers(50, 1_000), problems::sum),
        Problem::Quicksort => search(run, numbers(40, 1_000_000), problems::comparisons),
        Problem::Queue => {
            let job = hegel::tuples!(number(1, 60), number(0, 100));
            search(run, vecs(job).max_size(60), problems::longest_wait);
        }
        Problem::Variance => {
            search(run, reals(0.0, 1e6).min_size(5).max_size(20), problems::variance_error);
        }
        Problem::Point => {
            let side = || integers::<i64>().min_value(-1_000_000_000).max_value(1_000_000_000);
            search(run, hegel::tuples!(side(), side()), problems::nearness);
        }
        Problem::TreeDepth => search(run, numbers(60, 1_000_000), problems::tree_depth),
        Problem::Bucket => search(run, numbers(40, u32::MAX), problems::fullest_bucket),
        Problem::Probes => search(run, numbers(60, 1_000_000), problems::longest_probe),
        Problem::Brackets => {
            let printable = text().min_codepoint(' ' as u32).max_codepoint('~' as u32);
            search(run, printable.max_size(100), problems::nesting);
        }
        Problem::Product => search(run, expression(6), problems::magnitude),
        Problem::Hills => search(run, reals(-5.0, 5.0).min_size(4).max_size(4), problems::hills),
    }
}
