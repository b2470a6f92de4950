//! Shrink trees. The expected ones in the `artifact_` tests were printed by the paper's artifact
//! (hedgehog-arrow, on Hedgehog 1.7; <https://github.com/hedgehog-arr/hedgehog-arr>).

use std::fmt::Debug;

use hh_runtime::Tree;
use hh_runtime::arrow::{arr, fanout};
use hh_runtime::gens::{discard, freeze, int, shrink_to, unfreeze, vec};
use hh_runtime::prelude::*;

fn listed<const N: usize>(values: [i32; N]) -> impl Gen<Output = i32> + Copy {
    shrink_to().with(values)
}

fn tree_with_root<B: PartialEq>(g: &impl Gen<Output = B>, root: B) -> Tree<'_, B> {
    let seed = (0..100_000).find(|&seed| g.sample(seed, 99, ()).as_ref() == Some(&root));
    g.tree(seed.expect("some seed gives the root"), 99, ()).unwrap()
}

#[track_caller]
fn assert_tree<B: PartialEq + Debug>(g: impl Gen<Output = B>, root: B, expected: &str) {
    assert_eq!(format!("{:?}", tree_with_root(&g, root)).replace(", ", ","), expected);
}

#[test]
fn artifact_integers() {
    assert_tree(int().with(0..=100), 1, "1{0}");
    assert_tree(int().with(0..=100), 2, "2{0 1}");
    assert_tree(int().with(0..=100), 5, "5{0 3{2{1}} 4}");
    assert_tree(int().with(0..=100), 10, "10{0 5{3{2{1}} 4} 8{6 7} 9}");
    assert_tree(int().with(-100..=100), -7, "-7{0 -4{-2{-1} -3} -6{-5}}");
    assert_tree(int().with(3..=30), 16, "16{3 9{6{4 5} 8{7}} 13{11{10} 12} 15{14}}");
    assert_tree(int().with(range::constant(0..=20).origin(10)), 1, "1{10 6{8{9} 7} 3{5 4} 2}");
}

#[test]
fn artifact_bind_lists_the_earlier_shrinks_first() {
    let expected = "(1,10){(2,10){(2,20)} (3,10){(3,20)} (1,20)}";
    assert_tree(fanout(listed([1, 2, 3]), listed([10, 20])), (1, 10), expected);
}

#[test]
fn artifact_shrink_and_prune() {
    assert_tree(listed([3, 1]).shrink(|&n| (n > 0).then_some(n - 1)), 3, "3{1{0} 2{1{0}}}");
    assert_tree(fanout(listed([1, 2]).prune(), listed([10, 20])), (1, 10), "(1,10){(1,20)}");
}

#[test]
fn artifact_vectors() {
    assert_tree(vec(listed([1, 0])).with(2), vec![1, 1], "[1,1]{[0,1]{[0,0]} [1,0]{[0,0]}}");

    let digits = vec(int()).with((0..=5, 0..=4));
    let tree = tree_with_root(&digits, vec![0, 1, 2, 3, 4]);
    let top: Vec<_> = tree.children().map(|child| format!("{:?}", child.value())).collect();
    assert_eq!(
        top.join(" ").replace(", ", ","),
        "[] [2,3,4] [0,1,4] [0,1,2,3] [1,2,3,4] [0,2,3,4] [0,1,3,4] [0,1,2,4] [0,1,2,3] \
         [0,0,2,3,4] [0,1,0,3,4] [0,1,1,3,4] [0,1,2,0,4] [0,1,2,2,4] [0,1,2,3,0] [0,1,2,3,2] \
         [0,1,2,3,3]"
    );
}

#[test]
fn artifact_freeze_then_unfreeze() {
    assert_tree(freeze(listed([1, 2, 3])).then(unfreeze()), 1, "1{2 3}");
}

#[test]
fn artifact_filter_drops_whole_subtrees() {
    assert_tree(int().with(0..=20).filter(|n| n % 2 == 0), 10, "10{0 8{6}}");
}

#[test]
fn every_integer_type_has_the_same_tree() {
    macro_rules! each {
        ($($int:ty)*) => {$(assert_tree(int::<$int>().with(0..=100), 5, "5{0 3{2{1}} 4}");)*};
    }
    each!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

#[test]
fn the_widest_ranges_shrink_without_overflow() {
    let (signed, unsigned) = (int::<i128>().with(..), int::<u128>().with(..));
    for seed in 0..4 {
        let tree = signed.tree(seed, 99, ()).unwrap();
        let root = tree.value().unsigned_abs();
        assert!(tree.children().all(|child| child.value().unsigned_abs() < root));
        let tree = unsigned.tree(seed, 99, ()).unwrap();
        assert_eq!(tree.children().last().unwrap().into_value(), tree.value() - 1);
    }
}

#[test]
fn an_edit_inside_a_list_closes_earlier_draws_but_not_the_list() {
    let g = fanout(listed([1, 0]), vec(listed([5, 4])).with(0..=1));
    assert_tree(g, (1, vec![5]), "(1,[5]){(0,[5]){(0,[]) (0,[4]){(0,[])}} (1,[]) (1,[4]){(1,[])}}");
}

#[test]
fn or_falls_back_at_the_root_and_drops_shrinks_that_discard() {
    let positive = || arr(|n: i32| n).filter(|&n| n > 0);
    assert_tree(listed([2, 0, 1]).then(positive()).or(listed([7, 8])), 2, "2{1}");
    assert_tree(listed([0, 1]).then(positive()).or(listed([7, 8])), 7, "7{8}");
    assert!(discard::<u8>().or(discard()).tree(0, 99, ()).is_none());
}

#[test]
fn an_endless_tree_prints_to_a_depth() {
    let endless = listed([0]).shrink(|&n| [n + 1]);
    let tree = endless.tree(0, 99, ()).unwrap();
    assert_eq!(format!("{tree:.2?}"), "0{1{2{…}}}");
    assert_eq!(format!("{tree:.1}"), "0\n└─ 1 …");

    let wide = listed([0]).shrink(|&n| if n == 0 { 1..i32::MAX } else { 0..0 });
    assert!(format!("{:?}", wide.tree(0, 99, ()).unwrap()).ends_with("99 100 …}"));
}
