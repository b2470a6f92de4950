//! `where`.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use hh_runtime::dist::assert_equivalent;
use hh_runtime::gens::{element, int};
use hh_runtime::prelude::*;

use crate::{echo, only, samples};

#[test]
fn a_condition_sees_what_was_drawn_before() {
    let distinct = gen_proc!(proc () -> do {
        let mut taken = Vec::new();
        repeat 4 { n <- int() -< 0..5 where !taken.contains(&n); taken.push(n); }
        return taken
    });
    let drawn = samples(&distinct, ());
    assert!(drawn.iter().all(|taken| BTreeSet::from_iter(taken).len() == 4));
    assert!(BTreeSet::from_iter(drawn).len() > 20);
}

#[test]
fn it_draws_and_shrinks_as_filter_does() {
    let conditioned = gen_proc!(proc m: u8 -> do {
        a <- int() -< 0..12 where a % m == 0;
        b <- int() -< a..12 where b % m == 1 || b == 0;
        return (a, b)
    });
    let filtered = gen_proc!(proc _: u8 -> do {
        a <- int().filter(|a: &u8| a.is_multiple_of(3)) -< 0..12;
        b <- int().filter(|&b: &u8| b % 3 == 1 || b == 0) -< a..12;
        return (a, b)
    });
    for seed in 0..100 {
        let trees = [conditioned.tree(seed, 50, 3), filtered.tree(seed, 50, 3)];
        assert_eq!(format!("{:?}", trees[0]), format!("{:?}", trees[1]));
    }
    let odd = gen_proc!(proc () -> do { n: u8 <- int() -< 0..4 where n % 2 == 1; return n });
    assert_equivalent(&odd, &int().with(0..4).filter(|n: &u8| n % 2 == 1), [()]);
}

#[test]
fn a_condition_that_never_holds_discards_and_is_named() {
    let never = gen_proc!(proc () -> do { n <- int() -< 0..5 where n > 5; return n });
    assert_eq!(never.sample(0, 99, ()), None::<u8>);
    let report = Config::new().seed(0).persist(false).run(never, |_| true).to_string();
    assert!(report.contains("`where` at tests/notation/conditions.rs"), "{report}");
}

#[test]
fn the_input_is_evaluated_once() {
    let evaluations = &Cell::new(0);
    let last = gen_proc!(proc () -> do {
        n <- int() -< (evaluations.update(|count| count + 1), 0..4).1 where n == 3;
        return n
    });
    assert!(samples(&last, ()).iter().all(|&n| n == 3) && evaluations.get() == 100);
}

#[test]
fn it_takes_any_pattern_and_any_command() {
    let shapes = gen_proc!(proc () -> do {
        (mut a, b) <- (int(), int()) -< 0..3_u8 where a > b + 1;
        a += 1;
        c <- choose { return 0, do { n <- int() -< 0..2; return n + a } } where c > a;
        unused <- gens::boolean() where unused;
        echo() -< (a, c)
    });
    assert_eq!(only(shapes, ()), (3, 4));
}

#[test]
fn the_input_and_the_result_may_borrow() {
    let other = gen_proc!(proc map: BTreeMap<String, u8> -> do {
        from <- element() -< map.keys();
        to <- element() -< map.keys() where to != from;
        return map[from] + map[to]
    });
    let map = BTreeMap::from([("a".to_owned(), 1), ("b".to_owned(), 2)]);
    assert!(samples(&other, map).iter().all(|&sum| sum == 3));
}
