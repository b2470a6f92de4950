//! `exact` and sampling agree on the library's generators, whose recorded runs take other paths
//! through the code than their plain ones.

use std::collections::HashMap;
use std::fmt::Debug;

use hh_runtime::dist::{Options, exact};
use hh_runtime::gens::*;
use hh_runtime::prelude::*;

const SAMPLES: u64 = 2_000;

/// By Hoeffding's inequality, a tree raises a false alarm for under one choice of seeds in 10⁸.
#[track_caller]
fn assert_as_sampled<B: PartialEq + Debug>(g: impl Gen<Output = B>) {
    let mut counts = HashMap::<String, f64>::new();
    for seed in 0..SAMPLES {
        let tree = g.tree(seed, 99, ()).unwrap();
        assert_eq!(g.sample(seed, 99, ()).as_ref(), Some(tree.value()));
        *counts.entry(format!("{tree:?}")).or_default() += 1.0;
    }
    let distribution = exact(&g, ()).unwrap();
    for (tree, probability) in distribution.trees() {
        let frequency = counts.remove(&format!("{tree:?}")).unwrap_or(0.0) / SAMPLES as f64;
        assert!((frequency - probability.to_f64()).abs() < 0.07, "{tree:?}: {frequency}");
    }
    assert!(counts.is_empty(), "these were sampled but not listed: {counts:?}");
}

#[test]
fn one_draw_that_meets_several_ranges() {
    let number = vec(boolean()).with(0..=2).map(|bits| 0..=bits.len()).then(int());
    assert_as_sampled(&number);
    assert_as_sampled(number.filter(|&n| n != 1));
}

#[test]
fn choices() {
    assert_as_sampled(choice((constant(7), int().with(0..3))));
    assert_as_sampled(frequency(((1, constant(7)), (0, constant(8)), (3, int().with(0..3)))));
    assert_as_sampled(option(boolean()));
    assert_as_sampled(element().with(['a', 'b', 'c']));
}

#[test]
fn collections() {
    assert_as_sampled(shuffle().with(std::vec![1, 2, 3]));
    assert_as_sampled(subsequence().with(std::vec![1, 2, 3]));
    assert_as_sampled(btree_set(boolean()).with(0..=2));
}

/// An element stays open to shrinking after a later one, whose retries then meet another input.
#[test]
fn a_set_whose_shrinks_collide() {
    assert_as_sampled(btree_set(int().with(0..3)).with(2));
}

#[test]
fn a_float_is_past_the_limit() {
    let (narrow, wide) = (float().with(0.0..1.0).prune(), float().with(0.0..1.5).prune());
    let options = Options::new().samples(1_000);
    assert!(options.equivalent(&narrow, &narrow, [()]).is_undecided());
    assert!(options.equivalent::<(), f64>(&narrow, &wide, [()]).is_different());
}
