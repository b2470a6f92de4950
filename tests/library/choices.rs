//! `choice`, `frequency`, `recursive`, `option` and the size.

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::support::*;

#[test]
fn choice_is_even_over_tuples_arrays_and_vectors() {
    let c = constant;
    let twelve = (c(0), c(1), c(2), c(3), c(4), c(5), c(6), c(7), c(8), c(9), c(10), c(11));
    assert_uniform(choice(twelve), 0..12);
    assert_uniform(choice([c(0), c(1), c(2)]), 0..3);
    assert_uniform(choice(Vec::from_iter((0..30).map(|n| c(n).boxed()))), 0..30);
}

#[test]
fn frequency_follows_its_weights() {
    let expected = [('a', 5), ('c', 1)];
    let [a, b, c] = ['a', 'b', 'c'].map(constant);
    assert_weights(frequency(((5_usize, a), (0, b), (1_u8, c))), expected);
    assert_weights(frequency([(5, a), (0, b), (1, c)]), expected);
    assert_weights(frequency(Vec::from([(5, a), (0, b), (1, c)])), expected);
}

#[test]
fn a_branch_of_weight_zero_never_runs_even_as_a_shrink() {
    let never = arrow::arr(|()| -> i32 { panic!("it ran") });
    let g = frequency(((0, never), (1, constant(1)), (0, never), (1, constant(3))));
    assert_eq!(printed_tree(g, 3), "3{1}");
}

#[test]
fn each_branch_has_its_own_randomness() {
    let wide = |tag: bool| int::<u64>().with(..).map(move |n| (tag, n));
    let even = choice([wide(false), wide(true)]).boxed();
    let weighted = frequency([(1, wide(false)), (2, wide(true))]).boxed();
    for g in [even, weighted] {
        for tree in trees_where(&g, 20, |&(is_second, _)| is_second) {
            let (is_second, n) = tree.children().next().unwrap().into_value();
            assert!(!is_second && n != tree.value().1);
        }
    }
}

#[test]
fn the_input_reaches_every_alternative() {
    assert_uniform(choice((int(), int().map(|n: i8| -n))).with(1..=2), [-2, -1, 1, 2]);
    assert_uniform(frequency(((1, int()), (3, int()))).with(1..=2), [1, 2]);
    assert_weights(option(int()).with(1..=3), [None, Some(1), Some(2), Some(3)].map(|n| (n, 1)));
    assert_uniform((int(), int()).with(0..2), [(0, 0), (0, 1), (1, 0), (1, 1)]);
}

#[test]
fn nothing_to_choose_from_is_a_usage_error() {
    let none = || Vec::<BoxedGen<(), u8>>::new();
    assert_misuse("choice", "no alternatives", || choice(none()).sample(1, 99, ()));
    assert_misuse("recursive", "no base", || recursive(none(), [any()]).sample(1, 99, ()));
    assert_misuse("frequency", "all zero", || frequency([(0, lower())]).sample(1, 99, ()));
    assert_misuse("frequency", "-1 is negative", || frequency([(-1, lower())]));
    let unweighted = Vec::<(u8, BoxedGen<(), u8>)>::new();
    assert_misuse("frequency", "no alternatives", || frequency(unweighted).sample(1, 99, ()));
}

/// The depth of a tree that would mostly be endless if the size did not fall.
fn depth() -> impl Gen<Output = u32> {
    let node = || subterm2(lazy(depth), lazy(depth), |a: u32, b| a.max(b) + 1);
    recursive([constant(0)], [node(), node(), node()])
}

#[test]
fn recursive_ends_and_goes_deeper_with_the_size() {
    let deepest = |size| draws_at(size, 100, depth()).into_iter().max().unwrap();
    assert_eq!([0, 1, 2, 4, 99].map(deepest), [0, 0, 1, 2, 9]);
    assert_eq!(least_failing(depth(), |&depth| depth >= 2), 2);
}

#[test]
fn small_always_lowers_the_size() {
    let smaller = |size| small(get_size()).sample(1, size, ()).unwrap();
    assert_eq!([0, 1, 2, 50, 99].map(smaller), [0, 0, 1, 31, 61]);
    assert!(smaller(u32::MAX) < u32::MAX);
    assert_eq!((scale(get_size(), |size| size * 2), get_size()).sample(1, 7, ()), Some((14, 7)));
}
