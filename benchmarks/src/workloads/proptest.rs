//! The workloads in proptest.

use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use super::Workload;
use super::values::{BST_BOUNDS, Bst, Record};
use crate::runners::observers::Observer;
use crate::runners::{Plan, proptest as runner};

fn pair() -> impl Strategy<Value = (u64, u64)> {
    any::<(u64, u64)>()
}

fn vec100() -> impl Strategy<Value = Vec<i32>> {
    vec(any::<i32>(), 100)
}

fn record() -> impl Strategy<Value = Record> {
    // A bare `&str` strategy would parse its pattern again for every case.
    let name = prop::string::string_regex("[a-z]{0,16}").unwrap();
    let port = option::weighted(0.75, any::<u16>());
    (any::<u32>(), any::<bool>(), name, port, vec(any::<u8>(), 0..=32))
        .prop_map(|(id, active, name, port, payload)| Record { id, active, name, port, payload })
}

fn bst((lo, hi, depth): (i64, i64, u32)) -> BoxedStrategy<Bst> {
    if lo > hi || depth == 0 {
        return Just(Bst::Leaf).boxed();
    }
    prop_oneof![
        1 => Just(Bst::Leaf),
        3 => (lo..=hi).prop_flat_map(move |key| {
            (bst((lo, key - 1, depth - 1)), bst((key + 1, hi, depth - 1)))
                .prop_map(move |(left, right)| Bst::Node(Box::new(left), key, Box::new(right)))
        }),
    ]
    .boxed()
}

pub fn run<O: Observer>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => assert!(runner::run::<O, _>(plan, pair()).is_none()),
        Workload::Vec100 => assert!(runner::run::<O, _>(plan, vec100()).is_none()),
        Workload::Record => assert!(runner::run::<O, _>(plan, record()).is_none()),
        Workload::Bst => assert!(runner::run::<O, _>(plan, bst(BST_BOUNDS)).is_none()),
    }
}
