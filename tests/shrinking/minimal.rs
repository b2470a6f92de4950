//! Each problem ends minimal, within a ceiling on calls. The benchmarks run 100 seeds.

use std::fmt::Debug;

use hh_runtime::prelude::*;

use crate::problems::further::each_further;
use crate::problems::generators::each_challenge;
use crate::problems::{Problem, Visitor};
use crate::shrink;

/// The most property calls after the first failure, for each problem in the order visited.
struct Ceilings(std::vec::IntoIter<(&'static str, usize)>);

impl Visitor for Ceilings {
    fn visit<T: Clone + Debug>(&mut self, problem: &Problem<T>, generator: impl Gen<Output = T>) {
        let (name, ceiling) = self.0.next().unwrap();
        assert_eq!(name, problem.name);
        for seed in 0..4 {
            let shrunk = shrink(seed, &generator, |case| problem.holds(case));
            assert!(
                (problem.is_minimal)(&shrunk.smallest),
                "{name}, {seed}: {:?}",
                shrunk.smallest
            );
            assert!(shrunk.seen.len() <= ceiling, "{name}, {seed}: {} calls", shrunk.seen.len());
        }
    }
}

#[test]
fn the_challenges() {
    let ceilings = vec![
        ("reverse", 20),
        ("bound5", 200),
        ("large_union_list", 180),
        ("calculator", 60),
        ("lengthlist", 90),
        ("difference1", 50),
        ("difference2", 70),
        ("difference3", 80),
        ("binheap", 90),
        ("coupling", 100),
        ("deletion", 50),
        ("distinct", 50),
        ("nestedlists", 70),
    ];
    each_challenge(&mut Ceilings(ceilings.into_iter()));
}

#[test]
fn the_further_problems() {
    let ceilings = vec![
        ("cache", 300),
        ("bookings", 120),
        ("escaping", 130),
        ("calendar", 140),
        ("triangle", 150),
        ("matrix", 120),
        ("spread", 80),
        ("ledger", 180),
        ("document", 80),
        ("headers", 140),
    ];
    each_further(&mut Ceilings(ceilings.into_iter()));
}
