//! Lists, sets and maps, and numbers that are tied to them.

use std::collections::{BTreeMap, BTreeSet};

use hh_runtime::gens::{array, boolean, btree_map, btree_set, bytes, element, int, shuffle, vec};
use hh_runtime::prelude::*;

use super::AnyWhere;

fn small_list() -> impl Gen<Output = Vec<u32>> {
    vec(int()).with((0..=10, 0..=1_000))
}

fn has_payload(xs: &[u32]) -> bool {
    xs.iter().any(|&x| x > 0)
}

fn counted_flags() -> impl Gen<Output = Vec<bool>> {
    int().with(1..=100_usize).then(vec(boolean()))
}

/// How many positions are visited by following `next` from the first.
fn walk_length(len: usize, next: impl Fn(usize) -> Option<usize>) -> usize {
    let (mut seen, mut at) = (BTreeSet::new(), Some(0));
    while let Some(here) = at.filter(|&here| here < len && seen.insert(here)) {
        at = next(here);
    }
    seen.len()
}

/// Whether `(0, label)` and `(1, label)` nest properly, with a `(2, 1..)` inside some pair.
fn is_payload_in_a_block(tokens: &[(u8, u8)]) -> bool {
    let (mut open, mut is_found) = (Vec::new(), false);
    for &(kind, label) in tokens {
        match kind {
            0 => open.push(label),
            1 if open.pop() != Some(label) => return false,
            1 => {}
            _ => is_found |= label > 0 && !open.is_empty(),
        }
    }
    is_found && open.is_empty()
}

fn reads_a_pushed_payload(operations: &[(bool, usize)]) -> bool {
    let mut pushed = Vec::new();
    operations.iter().any(|&(is_read, n)| {
        pushed.extend((!is_read).then_some(n));
        is_read && pushed.get(n % 12).is_some_and(|&n| n > 0)
    })
}

problems! {
    three_members: any::<BTreeSet<i64>>(), |set| set.len() >= 3 => "{-1, 0, 1}", 80;
    three_picked_members:
        btree_set(element()).with((3..=10, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9])), |_| true
        => "{0, 1, 2}", 40;
    a_set_of_sets:
        btree_set(btree_set(int())).with((8..=20, (0..=10, 1..=100))), |_| true
        => "{{}, {1}, {2}, {3}, {4}, {5}, {6}, {7}}", 50;
    a_large_union:
        vec(btree_set(any::<i64>())).with((1..=10, 1..=20)),
        |sets| BTreeSet::from_iter(sets.iter().flatten()).len() >= 10
        => "[{-4, -3, -2, -1, 0, 1, 2, 3, 4, 5}]", 950;
    three_entries: any::<BTreeMap<i64, String>>(), |map| map.len() >= 3
        => r#"{-1: "", 0: "", 1: ""}"#, 90;
    a_key_above_its_value: any::<BTreeMap<i64, i64>>(), |map| map.iter().any(|(k, v)| k > v)
        => "{0: -1}", 40;
    distinct_maxima:
        any::<Vec<(i64, i64)>>(),
        |pairs| BTreeSet::from_iter(pairs.iter().map(|&(a, b)| a.max(b))).len() >= 5
        => "[(0, 0), (0, 1), (0, 2), (0, 3), (0, 4)]", 600;
    a_member_from_100: any::<(Vec<i64>, i64)>(), |(xs, x)| *x >= 100 && xs.contains(x)
        => "([100], 100)", 300;
    a_member_twice: any::<(Vec<i64>, i64)>(), |(xs, x)| xs.iter().filter(|y| *y == x).count() > 1
        => "([0, 0], 0)", 90;
    a_sum_over_three_elements: small_list(), |xs| xs.len() >= 3 && xs.iter().sum::<u32>() >= 10
        => "[0, 0, 10]", 90;
    a_sum_of_any_numbers:
        any::<Vec<i32>>(), |xs| xs.iter().map(|&x| i64::from(x)).sum::<i64>() >= 10 => "[10]", 70;
    a_wide_gap:
        any::<Vec<i32>>(),
        |xs| xs.iter().min().is_some_and(|&lo| lo > -10 && xs.iter().any(|x| x.abs_diff(lo) > 10))
        => AnyWhere(|xs: &Vec<i32>| matches!(xs[..], [a, b] if a.abs_diff(b) == 11)), 130;
    longish_lists:
        any::<Vec<Vec<bool>>>(),
        |lists| lists.iter().filter(|xs| xs.len() >= 2 && xs.contains(&true)).count() >= 3
        => "[[false, true], [false, true], [false, true]]", 250;
    lists_that_sort_before_their_reverses:
        any::<Vec<Vec<bool>>>(),
        |lists| {
            let reversed = lists.iter().map(|xs| Vec::from_iter(xs.iter().rev().copied()));
            lists.len() > 3 && reversed.gt(lists.iter().cloned())
        } => "[[], [], [], [false, true]]", 80;
    one_of_ten_differs: vec(any::<String>()).with(10), |xs| xs.iter().any(|x| *x != xs[0])
        => r#"["", "", "", "", "", "", "", "", "", "a"]"#, 50;
    unsorted_bytes: bytes().with(3), |xs| xs.contains(&1) && !xs.is_sorted() => "[0, 1, 0]", 40;
    lengths_that_add_up:
        (bytes().with(5..=10), bytes().with(0..=8)), |(a, b)| a.len() + b.len() >= 15
        => "([0, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 0, 0, 0])", 110;
    lengths_of_different_things_that_add_up:
        (any::<Vec<String>>(), bytes().with(0..=20)), |(a, b)| a.len() + b.len() >= 4
        => "([], [0, 0, 0, 0])", 60;
    bytes_beside_a_map:
        (bytes().with(0..=20), btree_map((int().with(0..=0), any::<String>())).with(0..=5)),
        |(a, b)| a.len() + b.len() >= 20
        => AnyWhere(|(a, b): &(Vec<u8>, BTreeMap<u8, String>)| a.len() + b.len() == 20), 80;
    a_negative_sum_over_five_lists:
        array(vec(int())).with((0..=1, -100..=0)),
        |lists: &[Vec<i32>; 5]| lists.concat().iter().sum::<i32>() < -150
        => "[[], [], [], [-51], [-100]]", 300;
    a_row_of_a_drawn_width:
        int().with(0..=10_usize).map(|width| (0..=10, (width, ['a', 'b']))).then(vec(vec(element()))),
        |rows| rows.contains(&vec!['a', 'b']) => "[['a', 'b']]", 50;
    the_middle_of_a_counted_list:
        counted_flags(),
        |xs| xs[0] && xs[xs.len() - 1] && xs.iter().filter(|&&x| !x).count() >= 3
        => "[true, false, false, false, true]", 110;
    a_length_stated_afterwards:
        (small_list(), int().with(0..=10)), |(xs, n)| xs.len() == *n && has_payload(xs)
        => "([1], 1)", 110;
    a_length_stated_before:
        (int().with(0..=10), any::<u8>(), small_list()),
        |(n, _, xs)| xs.len() == *n && has_payload(xs) => "(1, 0, [1])", 150;
    a_parity_stated_afterwards:
        (small_list(), boolean()), |(xs, even)| (xs.len() % 2 == 0) == *even && has_payload(xs)
        => "([1], false)", 60;
    a_length_traded_for_a_number:
        (vec(boolean()).with(0..=20), int().with(0..=100)), |(xs, n)| xs.len() + n >= 5
        => "([], 5)", 50;
    a_length_traded_for_an_exact_number:
        (vec(boolean()).with(0..=20), int().with(0..=100)), |(xs, n)| xs.len() + n == 15
        => "([], 15)", 100;
    an_index_drawn_before:
        (int().with(0..10), small_list()), |(at, xs): &(usize, _)| xs.get(*at) > Some(&0)
        => "(0, [1])", 90;
    lists_of_one_length:
        (small_list(), small_list()), |(a, b)| a.len() == b.len() && has_payload(a)
        => "([1], [0])", 160;
    a_column_of_a_table:
        (vec(int()).with((1..=3, 0..=9)), vec(vec(int())).with((1..=3, (0..=3, 0..=9)))),
        |(head, rows): &(Vec<u32>, Vec<Vec<u32>>)| {
            rows.iter().all(|row| row.len() == head.len()) && has_payload(&rows.concat())
        } => "([0], [[1]])", 80;
    links_by_position:
        vec(int()).with((0..=8, 0..=7)), |xs| walk_length(xs.len(), |at| Some(xs[at])) >= 3
        => "[1, 2, 0]", 130;
    links_by_name:
        vec((int(), int())).with((0..=8, 0..=9_u8)),
        |xs| walk_length(xs.len(), |at| xs.iter().position(|node| node.0 == xs[at].1)) >= 3
        => "[(0, 1), (1, 2), (2, 0)]", 250;
    labelled_blocks:
        vec((int().with(0..=2), int().with(0..=3))).with(0..=10), |xs| is_payload_in_a_block(xs)
        => "[(0, 0), (2, 1), (1, 0)]", 250;
    a_read_by_position:
        vec((boolean(), int().with(0..=100))).with(0..=12), |xs| reads_a_pushed_payload(xs)
        => "[(false, 1), (true, 0)]", 120;
    a_descent_after_an_ascent:
        any::<Vec<u32>>(), |xs| xs.windows(3).any(|w| w[0] < w[1] && w[1] > w[2])
        => "[0, 1, 0]", 60;
    a_permutation_that_moves_its_last:
        shuffle().with([1, 2, 3, 4, 5, 6]), |xs| xs[5] != 6 => "[1, 2, 3, 4, 6, 5]", 40;
    a_product_of_a_list:
        vec(int()).with((0..=10, 1..=9)), |xs| xs.iter().product::<u64>() >= 500
        => "[7, 8, 9]", 350;
}
