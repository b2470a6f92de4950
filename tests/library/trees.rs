//! Shrink trees. The expected ones in the `artifact_` tests were printed by the paper's artifact
//! (hedgehog-arrow, on Hedgehog 1.7; <https://github.com/hedgehog-arr/hedgehog-arr>).

use std::collections::BTreeSet;
use std::fmt::Debug;

use hh_runtime::gens::*;
use hh_runtime::prelude::*;

use crate::support::{listed, printed_tree};

/// Asserts that the two have the same `count` trees.
#[track_caller]
fn assert_same_trees<B: Debug>(f: impl Gen<Output = B>, g: impl Gen<Output = B>, count: usize) {
    fn trees<B: Debug>(g: impl Gen<Output = B>) -> BTreeSet<String> {
        (0..300).map(|seed| format!("{:?}", g.tree(seed, 99, ()).unwrap())).collect()
    }
    let trees_of_f = trees(f);
    assert_eq!(trees_of_f, trees(g));
    assert_eq!(trees_of_f.len(), count);
}

#[test]
fn artifact_subterm2() {
    let sum = subterm2(listed([1, 0]), listed([20, 10]), |a, b| a + b);
    assert_eq!(printed_tree(sum, 21), "21{1{0} 20{10} 20{10} 11}");
}

#[test]
fn artifact_element() {
    let letter = element().with(['a', 'b', 'c', 'd', 'e']);
    assert_eq!(printed_tree(letter, 'e'), "'e'{'a' 'c'{'b'} 'd'}");
}

#[test]
fn artifact_choice() {
    let g = choice((listed([1, 0]), listed([20, 10]), listed([300, 200])));
    assert_eq!(printed_tree(g, 300), "300{1{0} 20{10} 200}");
}

#[test]
fn artifact_frequency() {
    let g = frequency(((1, constant(1)), (2, constant(2)), (1, constant(3))));
    assert_eq!(printed_tree(g, 3), "3{1 2{1}}");
}

#[test]
fn unweighted_choose_has_the_trees_of_choice() {
    let [a, b, c, d, e] = [1, 2, 3, 4, 5].map(|n| listed([n, -n]));
    let written = gen_proc!(proc () -> choose { a -< (), b -< (), c -< (), d -< (), e -< () });
    assert_same_trees(written, choice([a, b, c, d, e]), 5);
}

#[test]
fn weighted_choose_has_the_trees_of_frequency() {
    let [a, b, c, d, e] = [1, 2, 3, 4, 5].map(|n| listed([n, -n]));
    let written = gen_proc!(proc () -> choose {
        1 => a -< (), 2 => b -< (), 0 => c -< (), 1 => d -< (), 3 => e -< ()
    });
    assert_same_trees(written, frequency([(1, a), (2, b), (0, c), (1, d), (3, e)]), 4);
}

#[test]
fn repeat_has_the_trees_of_vec() {
    let written = gen_proc!(proc () -> repeat 1..=3 { boolean() -< () });
    assert_same_trees(written, vec(boolean()).with(1..=3), 2 + 4 + 8);
}

#[test]
fn a_tuple_has_the_tree_of_consecutive_commands() {
    let pair = (listed([1, 2, 3]), listed([10, 20]));
    assert_eq!(printed_tree(pair, (1, 10)), "(1,10){(2,10){(2,20)} (3,10){(3,20)} (1,20)}");
}

#[test]
fn collections_have_the_trees_of_vec() {
    let bits = || vec(binit()).with(0..=2);
    assert_same_trees(string(binit()).with(0..=2), bits().map(String::from_iter), 7);
    assert_same_trees(vec_deque(binit()).with(0..=2).map(Vec::from), bits(), 7);
    assert_same_trees(linked_list(binit()).with(0..=2).map(Vec::from_iter), bits(), 7);
    assert_same_trees(array::<2, _>(binit()).map(Vec::from), vec(binit()).with(2), 4);
}

#[test]
fn option_and_either_shrink_to_their_first_side() {
    assert_eq!(printed_tree(option(listed([1, 0])), Some(1)), "Some(1){None Some(0)}");
    let g = either(listed([1, 0]), listed([20, 10]));
    assert_eq!(printed_tree(g, arrow::Either::Right(20)), "Right(20){Left(1){Left(0)} Right(10)}");
}

#[test]
fn a_term_keeps_its_value_when_the_whole_shrinks_to_it() {
    let term = || int().with(0..u32::MAX).map(|n| std::vec![n]);
    let joined = subterm3(term(), term(), term(), |a, b, c| [a, b, c].concat());
    let tree = joined.tree(1, 99, ()).unwrap();
    let alone: Vec<u32> = tree.children().take(3).flat_map(|child| child.into_value()).collect();
    assert_eq!(&alone, tree.value());
}

#[test]
fn edgy_has_the_trees_of_int() {
    for root in [-9, 0, 1, 16, 20] {
        let range = range::constant(-9..=20).origin(3);
        assert_eq!(printed_tree(edgy().with(range), root), printed_tree(int().with(range), root));
    }
}
