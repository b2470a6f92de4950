//! Shrinks are made by running the generator again, which asks nothing of the values.

use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

#[derive(Debug, PartialEq)]
struct Unique(u32);

#[test]
fn values_need_no_clone() {
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        let config = Config::new().seed(1).persist(false).shrinking(shrinking);
        let g = vec(int().map(Unique)).with((0..20, 0..1_000));
        let report = config.run(g, |xs| xs.into_iter().all(|Unique(n)| n < 500));
        assert_eq!(report.counterexample(), Some(&vec![Unique(500)]));
    }
}

#[test]
fn tree_shrinking_takes_the_first_failing_child_until_none_fails() {
    let g = (int().with(0..100), vec(int()).with((0..6, 0..100)));
    let fails = |(n, xs): &(i32, Vec<i32>)| *n > 3 && xs.iter().sum::<i32>() > *n;
    let mut compared = 0;
    for seed in 0..20 {
        // A run's first case is the one that `tree` draws, and constant ranges ignore the size.
        let mut tree = g.tree(seed, 99, ()).unwrap();
        if !fails(tree.value()) {
            continue;
        }
        while let Some(child) = tree.children().find(|child| fails(child.value())) {
            tree = child;
        }
        let config = Config::new().seed(seed).cases(1).persist(false).shrinking(Shrinking::Tree);
        assert_eq!(config.run(&g, |case| !fails(&case)).counterexample(), Some(tree.value()));
        compared += 1;
    }
    assert!(compared >= 5);
}

#[test]
fn boxing_and_borrowing_change_no_value() {
    let g = vec(int::<u8>()).with((0..9, ..));
    let boxed = g.clone().boxed();
    for seed in 0..20 {
        assert_eq!(boxed.sample(seed, 99, ()), g.sample(seed, 99, ()));
        assert_eq!((&g).map(|xs| xs).sample(seed, 99, ()), g.sample(seed, 99, ()));
    }
}
