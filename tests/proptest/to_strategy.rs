//! A generator as a strategy.

use std::collections::BTreeSet;

use hh_runtime::prelude::*;
use hh_runtime::to_strategy;
use proptest::strategy::{Just, Strategy, ValueTree};
use proptest::test_runner::TestError;

use crate::{runner, under_proptest};

/// Writes the tree below the current value as `Tree`'s `Debug` does, by walking `path` afresh.
fn draw_tree(strategy: &impl Strategy, path: &[usize]) -> Option<String> {
    let mut walk = strategy.new_tree(&mut runner(1)).unwrap();
    for &index in path {
        let parent = format!("{:?}", walk.current());
        if !walk.simplify() || !(0..index).all(|_| walk.complicate()) {
            return None;
        }
        if format!("{:?}", walk.current()) == parent {
            return None;
        }
    }
    let children: Vec<_> =
        (0..).map_while(|n| draw_tree(strategy, &[path, &[n]].concat())).collect();
    let below =
        if children.is_empty() { String::new() } else { format!("{{{}}}", children.join(" ")) };
    Some(format!("{:?}{below}", walk.current()))
}

#[test]
fn the_walk_follows_the_tree() {
    let pair = (gens::shrink_to().with([3, 1, 2]), gens::shrink_to().with([9, 7, 8]))
        .filter(|&pair| pair != (1, 7));
    let ours = format!("{:?}", pair.tree(1, 99, ()).unwrap());
    assert_eq!(draw_tree(&to_strategy(pair), &[]), Some(ours));
}

#[test]
fn complicating_ends_at_the_last_failure() {
    let strategy = to_strategy(gens::shrink_to().with([9, 1, 2]));
    let mut walk = strategy.new_tree(&mut runner(1)).unwrap();
    assert!(!walk.complicate());
    assert_eq!((walk.simplify(), walk.current(), walk.current()), (true, 1, 1));
    assert_eq!((walk.complicate(), walk.current()), (true, 2));
    assert_eq!((walk.complicate(), walk.current()), (true, 9));
    assert_eq!((walk.complicate(), walk.simplify(), walk.current()), (false, false, 9));
}

#[test]
fn values_shrink_without_being_clone() {
    #[derive(Debug, PartialEq)]
    struct Unique(Vec<u32>);

    let strategy = to_strategy(gens::vec(gens::int()).with((0..=30, 0..1000)).map(Unique));
    for seed in 0..10 {
        let (smallest, calls) = under_proptest(seed, &strategy, |xs| xs.0.iter().any(|&x| x > 616));
        assert_eq!(smallest, Unique(vec![617]));
        assert!(calls < 60, "{calls} calls");
    }
}

#[test]
fn it_works_inside_the_combinators_of_proptest() {
    let number = || to_strategy(gens::int().with(0..1000_usize));
    assert_eq!(under_proptest(1, &(number(), number()), |&(a, b)| a > 9 && b > 99).0, (10, 100));
    let list = proptest::collection::vec(number(), 0..9);
    assert_eq!(under_proptest(1, &list, |xs| xs.iter().any(|&x| x > 500)).0, [501]);
    let either = proptest::prop_oneof![Just(0), number().prop_map(|n| n + 1).boxed()];
    assert_eq!(under_proptest(1, &either, |&n| n > 77).0, 78);
    let filtered = number().prop_filter("not small", |&n| n > 20);
    assert_eq!(under_proptest(1, &filtered, |_| true).0, 21);
    let below = number().prop_flat_map(|n| to_strategy(gens::int().with(0..=n)));
    assert_eq!(under_proptest(1, &below, |&n| n > 5).0, 6);
}

#[test]
fn the_seed_of_proptest_decides_the_value_and_the_size() {
    let strategy = to_strategy((gens::get_size(), gens::int::<u64>().with(..)));
    let draw = |seed| strategy.new_tree(&mut runner(seed)).unwrap().current();
    assert_eq!(draw(1), draw(1));
    let sizes: BTreeSet<u32> = (0..2000).map(|seed| draw(seed).0).collect();
    assert_eq!(sizes, (0..=99).collect());
}

fn abort_reason(generator: impl Gen<Output = i32>) -> String {
    match runner(1).run(&to_strategy(generator), |_| Ok(())) {
        Err(TestError::Abort(reason)) => reason.to_string(),
        other => panic!("expected an abort, and got {other:?}"),
    }
}

#[test]
fn discards_are_rejections_and_bad_input_aborts() {
    let mostly = gens::frequency(((9, gens::constant(1)), (1, gens::discard())));
    assert_eq!(runner(1).run(&to_strategy(mostly), |_| Ok(())), Ok(()));
    assert_eq!(abort_reason(gens::discard()), "Too many local rejects");
    let reason = abort_reason(gens::int().with(5..5));
    assert!(reason.contains("`int` at tests/proptest/to_strategy.rs"), "{reason}");
}
