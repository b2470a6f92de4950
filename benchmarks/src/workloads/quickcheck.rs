//! The workloads in quickcheck.

use quickcheck::{Arbitrary, Gen};

use super::Workload;
use super::values::{BST_BOUNDS, Bst, Record};
use crate::runners::Plan;
use crate::runners::observers::Observer;
use crate::runners::quickcheck::{self as runner, below, between, drawn_by};

drawn_by!(Vec100: Vec<i32> = |g| (0..100).map(|_| i32::arbitrary(g)).collect());

impl Arbitrary for Record {
    fn arbitrary(g: &mut Gen) -> Self {
        Self {
            id: u32::arbitrary(g),
            active: bool::arbitrary(g),
            name: (0..below(g, 17)).map(|_| char::from(b'a' + below(g, 26))).collect(),
            port: (below(g, 4) > 0).then(|| u16::arbitrary(g)),
            payload: (0..below(g, 33)).map(|_| u8::arbitrary(g)).collect(),
        }
    }
}

impl Arbitrary for Bst {
    fn arbitrary(g: &mut Gen) -> Self {
        bst(g, BST_BOUNDS)
    }
}

fn bst(g: &mut Gen, (lo, hi, depth): (i64, i64, u32)) -> Bst {
    if lo > hi || depth == 0 || below(g, 4) == 0 {
        return Bst::Leaf;
    }
    let key = between(g, lo, hi);
    let left = bst(g, (lo, key - 1, depth - 1));
    let right = bst(g, (key + 1, hi, depth - 1));
    Bst::Node(Box::new(left), key, Box::new(right))
}

pub fn run<O: Observer>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => assert!(runner::run::<O, (u64, u64), (u64, u64)>(plan).is_none()),
        Workload::Vec100 => assert!(runner::run::<O, Vec<i32>, Vec100>(plan).is_none()),
        Workload::Record => assert!(runner::run::<O, Record, Record>(plan).is_none()),
        Workload::Bst => assert!(runner::run::<O, Bst, Bst>(plan).is_none()),
    }
}
