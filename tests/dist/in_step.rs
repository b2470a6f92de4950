//! Proofs in step, for generators whose trees are far too many to list.

use std::cell::Cell;
use std::fmt::Debug;

use hh_runtime::arrow::{arr, fanout};
use hh_runtime::dist::{Options, equivalent};
use hh_runtime::gens::*;
use hh_runtime::prelude::*;

#[track_caller]
fn assert_proved<A: Clone + Debug, B: PartialEq + Debug>(
    left: impl Gen<A, Output = B>,
    right: impl Gen<A, Output = B>,
    inputs: impl IntoIterator<Item = A>,
    combinations: u32,
) {
    let verdict = equivalent(&left, &right, inputs);
    let count = format!("in step:   {combinations} combinations");
    assert!(verdict.is_equal() && verdict.to_string().contains(&count), "{verdict}");
    assert_eq!(verdict.distance(), Some(0.0));
}

#[track_caller]
fn assert_unproved<B: PartialEq + Debug>(left: impl Gen<Output = B>, right: impl Gen<Output = B>) {
    let verdict = Options::new().limit(200_000).samples(100).equivalent(&left, &right, [()]);
    assert!(!verdict.is_equal() && verdict.distance().is_none(), "{verdict}");
}

fn digit() -> impl Gen<Output = u8> + Copy {
    int().with(range::constant(0..=9))
}

#[test]
fn lists_in_other_spellings() {
    let booleans = vec(boolean()).with(0..=8);
    assert_proved(&booleans, &booleans, [()], 511);
    let repeated = gen_proc!(proc () -> repeat 0..=3 { digit() -< () });
    assert_proved(vec(digit()).with(0..=3), repeated, [()], 1_111);
    assert_proved(vec_deque(digit()).with(0..=3).map(Vec::from), repeated, [()], 1_111);
    assert_proved(array::<3, _>(digit()).map(Vec::from), vec(digit()).with(3), [()], 1_000);
}

#[test]
fn fused_maps_on_a_wide_range() {
    let number = || int().with(0..=100_000_u32);
    let fused = number().map(|x| (x + 1) * 2);
    assert_proved(number().map(|x| x + 1).map(|x| x * 2), fused, [()], 100_001);
}

#[test]
fn an_uneven_draw_counts_once_for_each_number() {
    let written = gen_proc!(proc () -> do { a <- any::<u8>(); b <- digit(); return (a, b) });
    assert_proved((any::<u8>(), digit()), written, [()], 2_560);
}

#[test]
fn branches_in_other_spellings() {
    let list = || vec(digit()).with(0..=3);
    let chosen = gen_proc!(proc () -> choose {
        2 => return None,
        0 => return None,
        6 => do { digits <- list(); return Some(digits) },
    });
    assert_proved(option(list()), chosen, [()], 1_112);
    let indexed = int().with(0..3).map(|n: usize| ['a', 'b', 'c'][n]);
    assert_proved(vec(element().with(['a', 'b', 'c'])).with(6), vec(indexed).with(6), [()], 729);
}

#[test]
fn filters_within_filters_and_sets() {
    let odd = || digit().filter(|n| n % 2 == 1);
    let (kept, mapped) = (odd().filter(|&n| n > 1), odd().filter_map(|n| (n > 1).then_some(n)));
    assert_proved(vec(kept).with(2), vec(mapped).with(2), [()], 46);
    let hashed = hash_set(digit()).with(2..=3).map(|set| set.into_iter().collect());
    assert_proved(btree_set(digit()).with(2..=3), hashed, [()], 1_100);
}

#[test]
fn a_set_whose_least_length_is_an_input() {
    let sets = btree_set(digit());
    assert_proved(sets, sets.map(|set| set), [1, 2], 110);
}

#[test]
fn shrinks_that_no_draw_reaches() {
    let halving = |last: u8| {
        vec(digit().prune().shrink(move |&n| (n > 1).then_some(if n == 2 { last } else { n / 2 })))
    };
    assert_proved(halving(1).with(2), halving(1).with(2), [()], 676);
    assert_unproved(halving(1).with(2), halving(0).with(2));
    let listed = |shrinks: Vec<u8>| (vec(digit()).with(3), shrink_to().with(shrinks));
    assert_unproved(listed(vec![5, 1, 2]), listed(vec![5, 1, 2, 3]));
    assert_unproved(listed(vec![5, 1, 2, 3]), listed(vec![5, 1, 2]));
    let sum = || subterm2(digit(), digit(), |a, b| a + b);
    assert_proved(sum(), sum(), [()], 120);
    assert_unproved(sum(), (digit(), digit()).map(|(a, b)| a + b));
}

#[test]
fn every_size_and_input() {
    let lists = || arr(|most| range::linear(0..=most)).then(vec(boolean()));
    let verdict = equivalent(&lists(), &lists().map(|list| list), [3, 6]);
    assert!(verdict.to_string().contains("sizes 0 to 99\n  in step:"), "{verdict}");
}

/// The attempt at size 0 is never kept, and the two differ only in one that it takes to get there.
#[test]
fn later_attempts_of_a_filter_have_a_larger_size() {
    let sizes = |at_six: u32| {
        let read = get_size().map(move |size| Some(if size == 6 { at_six } else { size }));
        resize(choice((constant(None), read)).filter_map(|size| size)).with((0, ()))
    };
    assert_proved(sizes(6), sizes(6), [()], 102 * 100);
    assert_unproved(sizes(6), sizes(7));
}

#[test]
fn a_size_that_the_listing_leaves_out_is_pointed_to() {
    let left = (get_size().map(|size| size == 37), int::<u8>().with(0..30));
    let right = (get_size().map(|_| false), int().with(0..30));
    let text = Options::new().limit(200_000).equivalent(&left, &right, [()]).to_string();
    assert!(text.contains("At another size they part") && text.contains("size 37"), "{text}");
}

#[test]
fn ranges_that_are_shifted_by_an_odd_amount_shrink_otherwise() {
    let from = |lo: u32| int().with(lo..lo + 2_000).map(move |n| n - lo);
    assert_proved(from(0), from(10), [()], 2_000);
    assert_unproved(from(0), from(1));
}

#[test]
fn a_verdict_says_when_a_theme_would_be_heeded() {
    let caveat = "This is about plain cases";
    let text = |options: Options, g: BoxedGen<(), u8>| options.equivalent(&g, &g, [()]).to_string();
    assert!(text(Options::new(), any().boxed()).contains(caveat));
    assert!(text(Options::new().limit(100_000), any().prune().boxed()).contains(caveat));
    assert!(!text(Options::new(), digit().boxed()).contains(caveat));
}

#[test]
fn a_frozen_tree_is_left_to_the_listing() {
    let counted = || freeze(digit()).map(|tree| tree.children().count());
    assert!(equivalent(&counted(), &counted(), [()]).to_string().contains("outcomes:"));
}

#[test]
fn far_too_many_combinations_are_given_up_at_once() {
    let runs = Cell::new(0);
    let count = |_| runs.set(runs.get() + 1);
    let filtered = vec(digit().filter(|&n| n > 4)).with(0..=50).map(drop);
    let chains = int()
        .with(0..1_000)
        .shrink(|&n: &u32| [n / 2, n.max(1) - 1].into_iter().take(2 * n as usize));
    let both = fanout(filtered, chains.map(drop)).map(drop).map(count);
    assert!(Options::new().samples(0).equivalent(&both, &both, [()]).is_undecided());
    assert!(runs.get() < 1_000, "{} runs", runs.get());
}
