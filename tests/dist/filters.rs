//! Filters, whose 100 attempts are accounted for exactly.

use std::cell::Cell;

use hh_runtime::arrow::{arr, fanout, id};
use hh_runtime::dist::{Options, Probability, assert_equivalent, equivalent, exact};
use hh_runtime::gens::{btree_set, constant, flip, get_size, int, shrink_to, vec};
use hh_runtime::prelude::*;

fn even<A: Clone>(numbers: impl Gen<A, Output = u8>) -> impl Gen<A, Output = u8> {
    numbers.filter(|n| n % 2 == 0)
}

#[test]
fn a_filter_discards_after_100_rejections() {
    let distribution = exact(&even(int()), 0..=3).unwrap();
    assert_eq!(distribution.discarded(), (1, 1 << 100));
    assert_eq!(distribution.probability(&2), ((1 << 100) - 1, 1 << 101));
    assert_eq!(exact(&even(int()), 1..=1).unwrap().discarded(), (1, 1));
    assert_eq!(exact(&even(int()), 2..=2).unwrap().discarded(), (0, 1));
}

#[test]
fn so_it_is_not_quite_the_generator_that_never_fails() {
    let doubled = int().with(0..=1).map(|half: u8| 2 * half);
    let verdict = equivalent(&even(int().with(0..=3)), &doubled, [()]);
    assert!(
        verdict.to_string().contains("a discard\n  left:   probability ≈7.89e-31"),
        "{verdict}"
    );
}

#[test]
fn filters_side_by_side_are_independent() {
    let lists = exact(&vec(even(int().with(0..=3)).prune()), range::linear(4..=4)).unwrap();
    assert_eq!(lists.values().count(), 16);
    assert!((lists.discarded().to_f64() / 0.5f64.powi(100) - 4.0).abs() < 1e-9);
}

#[test]
fn a_filter_can_be_rewritten() {
    let halves = int().filter_map(|n: u8| n.is_multiple_of(2).then_some(n / 2));
    assert_equivalent(&even(int()).map(|n| n / 2), &halves, [0..=3, 0..=4, 1..=2]);
}

/// The first of some attempts that is not `x`, for an `x` that shrinks from 2 to 0 and to 1.
#[test]
fn one_attempt_is_shared_by_all_the_inputs_that_it_meets() {
    let other = fanout(id(), arr(drop).then(int().with(0..=2).prune()));
    let other = other.filter_map(|(x, y): (u8, u8)| (x != y).then_some(y));
    let distribution = exact(&shrink_to().then(other), [2, 0, 1]).unwrap();
    let likely = distribution.trees().filter(|(_, p)| p.to_f64() > 1e-9);
    let mut likely: Vec<_> =
        likely.map(|(tree, p)| format!("{tree:?} {:.9}", p.to_f64())).collect();
    likely.sort();
    // The first attempt settles two inputs, and the next that differs from it settles the third.
    let expected = ["0{1 0}", "0{2 0}", "0{2 2}", "1{1 0}", "1{1 2}", "1{2 2}"];
    assert_eq!(likely, expected.map(|tree| format!("{tree} 0.166666667")));
}

/// Reading the size after a filter makes `dist` follow all 100 attempts one by one, which checks its short cut.
#[test]
fn a_few_attempts_stand_in_for_all() {
    fn table(g: &impl Gen<[u8; 2], Output = u8>) -> Vec<(String, Probability)> {
        let distribution = Options::new().limit(u64::MAX).exact(g, [2, 1]).unwrap();
        let mut rows: Vec<_> = distribution.trees().map(|(t, p)| (format!("{t:?}"), p)).collect();
        rows.sort();
        rows
    }
    // The first input rejects a third of the samples, which the second accepts.
    let draw = arr(|last: u8| 0..=last).then(int().prune());
    let g = shrink_to()
        .then(fanout(id(), draw).filter_map(|(last, n)| (n < 2 || last < 2).then_some(n)));
    let literal = fanout(&g, arr(drop).then(get_size())).map(|(n, _)| n);
    assert_eq!(table(&g), table(&literal));
}

#[test]
fn a_set_retries_exactly() {
    let both = exact(&btree_set(flip((1, 2))), 2).unwrap();
    assert_eq!(both.discarded(), (1, 1 << 100));
    let pairs = exact(&btree_set(int::<u8>().with(0..3)), 2).unwrap();
    assert!(pairs.values().map(|(_, p)| format!("{:.9}", p.to_f64())).eq(["0.333333333"; 3]));
}

/// `dist` does not make every attempt, so it has to know how many there are.
#[test]
fn as_many_attempts_are_counted_as_a_real_run_makes() {
    fn check(inner: impl Gen<Output = u8>, expected: u32) {
        let (attempts, is_hopeless) = (Cell::new(0), Cell::new(true));
        let g = fanout(inner, flip(0.5)).filter(|&(_, is_kept)| {
            attempts.set(attempts.get() + 1);
            is_kept && !is_hopeless.get()
        });
        assert_eq!((g.sample(1, 99, ()), attempts.get()), (None, expected));
        is_hopeless.set(false);
        assert_eq!(exact(&g, ()).unwrap().discarded(), (1, 1 << expected));
    }
    check(constant(0), 100);
    check(even(constant(0)), 100);
    // The 100 rejections within each attempt count towards a shared limit.
    check(even(constant(1)).or(constant(0)), 10);
}

#[test]
fn attempts_grow_in_size() {
    let large = get_size().filter(|&size| size > 10);
    assert_eq!(Options::new().sizes([1]).exact(&large, ()).unwrap().probability(&11), (1, 1));
}

#[test]
fn a_filter_that_rejects_what_another_retried_for_is_past_the_limit() {
    let nested = even(int()).filter(|&n| n > 0);
    let error = exact(&nested, 0..=4).unwrap_err();
    assert!(error.to_string().contains("values that another filter"), "{error}");
}

/// The manual lists this among the exceptions to what Equal promises.
#[test]
fn rejections_are_not_compared_though_an_outer_filter_counts_them() {
    fn discards(inner: impl Gen<Output = u8>) -> Probability {
        exact(&fanout(inner, flip(0.5)).filter(|&(_, is_kept)| is_kept), ()).unwrap().discarded()
    }
    let (wasteful, direct) = (even(constant(1)).or(constant(0)), constant(0));
    assert_equivalent(&wasteful, &direct, [()]);
    assert_eq!(discards(wasteful), (1, 1 << 10));
    assert_eq!(discards(direct), (1, 1 << 100));
}
