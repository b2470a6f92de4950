//! The workloads in hegeltest.

use hegel::generators::{binary, booleans, integers, text, vecs, weighted_booleans};
use hegel::{Generator, TestCase};

use super::Workload;
use super::values::{BST_BOUNDS, Bst, Record};
use crate::runners::observers::Observer;
use crate::runners::{Plan, hegeltest as runner};

fn pair() -> impl Generator<(u64, u64)> {
    hegel::tuples!(integers(), integers())
}

fn vec100() -> impl Generator<Vec<i32>> {
    vecs(integers()).min_size(100).max_size(100)
}

/// Lengths are drawn first, because a bare `max_size` gives half as many elements.
fn record() -> impl Generator<Record> {
    let letters = || text().min_codepoint('a'.into()).max_codepoint('z'.into());
    let names: Vec<_> =
        (0..=16).map(|length| letters().min_size(length).max_size(length)).collect();
    hegel::compose!(|tc| {
        let name_length: usize = tc.draw(integers().max_value(16));
        let length = tc.draw(integers().max_value(32));
        Record {
            id: tc.draw(integers()),
            active: tc.draw(booleans()),
            name: tc.draw(&names[name_length]),
            port: tc.draw(weighted_booleans(0.75)).then(|| tc.draw(integers())),
            payload: tc.draw(binary().min_size(length).max_size(length)),
        }
    })
}

#[hegel::composite]
fn bst(tc: &TestCase, bounds: (i64, i64, u32)) -> Bst {
    let (lo, hi, depth) = bounds;
    if lo > hi || depth == 0 || !tc.draw(weighted_booleans(0.75)) {
        return Bst::Leaf;
    }
    let key = tc.draw(integers().min_value(lo).max_value(hi));
    let left = tc.draw_silent(bst((lo, key - 1, depth - 1)));
    let right = tc.draw_silent(bst((key + 1, hi, depth - 1)));
    Bst::Node(Box::new(left), key, Box::new(right))
}

pub fn run<O: Observer>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => assert!(runner::run::<O, _>(plan, pair()).is_none()),
        Workload::Vec100 => assert!(runner::run::<O, _>(plan, vec100()).is_none()),
        Workload::Record => assert!(runner::run::<O, _>(plan, record()).is_none()),
        Workload::Bst => assert!(runner::run::<O, _>(plan, bst(BST_BOUNDS)).is_none()),
    }
}
