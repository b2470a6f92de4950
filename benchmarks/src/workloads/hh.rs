//! The workloads in hh.

use hh_runtime::gens::{boolean, bytes, edgy, int, lazy, lower, option, string, vec};
use hh_runtime::prelude::*;

use super::Workload;
use super::values::{BST_BOUNDS, Bst, Record};
use crate::runners::Plan;
use crate::runners::hh::pass;
use crate::runners::observers::Observer;

fn pair() -> impl Gen<Output = (u64, u64)> {
    (int(), int()).with(..)
}

fn vec100() -> impl Gen<Output = Vec<i32>> {
    vec(int()).with((100, ..))
}

fn record() -> impl Gen<Output = Record> {
    gen_proc!(proc () -> do {
        id <- int() -< ..;
        active <- boolean();
        name <- string(lower()) -< 0..=16;
        port <- option(int()) -< ..;
        payload <- bytes() -< 0..=32;
        return Record { id, active, name, port, payload }
    })
}

fn bst() -> impl Gen<(i64, i64, u32), Output = Bst> {
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return Bst::Leaf
    } else {
        choose {
            1 => return Bst::Leaf,
            3 => do {
                key <- int() -< lo..=hi;
                left <- lazy(bst) -< (lo, key - 1, depth - 1);
                right <- lazy(bst) -< (key + 1, hi, depth - 1);
                return Bst::Node(Box::new(left), key, Box::new(right))
            },
        }
    })
}

pub fn run<O: Observer>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => pass::<O, _>(plan, pair()),
        Workload::Vec100 => pass::<O, _>(plan, vec100()),
        Workload::Record => pass::<O, _>(plan, record()),
        Workload::Bst => pass::<O, _>(plan, bst().with(BST_BOUNDS)),
    }
}

fn edgy_record() -> impl Gen<Output = Record> {
    gen_proc!(proc () -> do {
        id <- any();
        active <- any();
        name <- string(lower()) -< 0..=16;
        port <- any();
        payload <- vec(any()) -< 0..=32;
        return Record { id, active, name, port, payload }
    })
}

fn edgy_bst() -> impl Gen<(i64, i64, u32), Output = Bst> {
    gen_proc!(proc (lo, hi, depth) -> choose {
        1 => return Bst::Leaf,
        3 if lo <= hi && depth > 0 => do {
            key <- edgy() -< lo..=hi;
            left <- lazy(edgy_bst) -< (lo, key - 1, depth - 1);
            right <- lazy(edgy_bst) -< (key + 1, hi, depth - 1);
            return Bst::Node(Box::new(left), key, Box::new(right))
        },
    })
}

/// The same with `any` and `edgy`, whose numbers favour edge cases.
pub fn run_edgy<O: Observer>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => pass::<O, (u64, u64)>(plan, any()),
        Workload::Vec100 => pass::<O, Vec<i32>>(plan, vec(any()).with(100)),
        Workload::Record => pass::<O, _>(plan, edgy_record()),
        Workload::Bst => pass::<O, _>(plan, edgy_bst().with(BST_BOUNDS)),
    }
}
