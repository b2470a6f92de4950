//! The workloads with no library: a loop over a fast generator, which cannot shrink or replay.

use std::hint::black_box;

use super::Workload;
use super::values::{BST_BOUNDS, Bst, Record};
use crate::runners::Plan;
use crate::runners::observers::{Observer, Size};

pub trait Rng {
    fn new(seed: u64) -> Self;
    fn word(&mut self) -> u64;

    /// Biased by at most `end` in 2⁶⁴, which a test loop can ignore.
    fn below(&mut self, end: u64) -> u64 {
        ((self.word() as u128 * end as u128) >> 64) as u64
    }
}

/// Wang Yi's wyrand.
pub struct Wyrand(u64);

impl Rng for Wyrand {
    fn new(seed: u64) -> Self {
        Self(seed)
    }

    #[inline]
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0xa076_1d64_78bd_642f);
        let product = self.0 as u128 * (self.0 ^ 0xe703_7ed1_a0b4_28db) as u128;
        (product >> 64) as u64 ^ product as u64
    }
}

/// Steele, Lea and Flood's SplitMix64.
pub struct SplitMix(u64);

impl Rng for SplitMix {
    fn new(seed: u64) -> Self {
        Self(seed)
    }

    #[inline]
    fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let word = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let word = (word ^ (word >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        word ^ (word >> 31)
    }
}

fn pair(rng: &mut impl Rng) -> (u64, u64) {
    (rng.word(), rng.word())
}

fn vec100(rng: &mut impl Rng) -> Vec<i32> {
    (0..100).map(|_| rng.word() as i32).collect()
}

fn record(rng: &mut impl Rng) -> Record {
    Record {
        id: rng.word() as u32,
        active: rng.word() & 1 == 1,
        name: (0..rng.below(17)).map(|_| char::from(b'a' + rng.below(26) as u8)).collect(),
        port: (rng.below(4) > 0).then(|| rng.word() as u16),
        payload: (0..rng.below(33)).map(|_| rng.word() as u8).collect(),
    }
}

fn bst(rng: &mut impl Rng, (lo, hi, depth): (i64, i64, u32)) -> Bst {
    if lo > hi || depth == 0 || rng.below(4) == 0 {
        return Bst::Leaf;
    }
    let key = lo + rng.below((hi - lo + 1) as u64) as i64;
    let left = bst(rng, (lo, key - 1, depth - 1));
    let right = bst(rng, (key + 1, hi, depth - 1));
    Bst::Node(Box::new(left), key, Box::new(right))
}

fn repeat<O: Observer, R: Rng, T: Size>(plan: Plan, draw: impl Fn(&mut R) -> T) {
    let mut rng = R::new(black_box(plan.seed));
    for _ in 0..plan.cases {
        O::see(&draw(&mut rng));
    }
}

pub fn run<O: Observer, R: Rng>(workload: Workload, plan: Plan) {
    match workload {
        Workload::Pair => repeat::<O, R, _>(plan, pair),
        Workload::Vec100 => repeat::<O, R, _>(plan, vec100),
        Workload::Record => repeat::<O, R, _>(plan, record),
        Workload::Bst => repeat::<O, R, _>(plan, |rng| bst(rng, BST_BOUNDS)),
    }
}
