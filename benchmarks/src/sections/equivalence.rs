//! How long `dist::equivalent` takes on rewrites of real size, and on slips.

use std::collections::BTreeSet;
use std::fmt::Debug;

use hh_runtime::dist::{Options, Verdict};
use hh_runtime::gens::{boolean, int, lazy, vec};
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{Table, figure, grouped};
use crate::harness::timing::{Timing, seconds};

const ROUNDS: usize = 3;

#[derive(Debug, PartialEq)]
enum SearchTree {
    Leaf,
    Node(Box<SearchTree>, i64, Box<SearchTree>),
}

/// The least key, the greatest key and the greatest depth.
type TreeBounds = (i64, i64, u32);

fn tree() -> impl Gen<TreeBounds, Output = SearchTree> {
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return SearchTree::Leaf
    } else {
        choose {
            1 => return SearchTree::Leaf,
            3 => do {
                key <- int() -< lo..=hi;
                left <- lazy(tree) -< (lo, key - 1, depth - 1);
                right <- lazy(tree) -< (key + 1, hi, depth - 1);
                return SearchTree::Node(Box::new(left), key, Box::new(right))
            },
        }
    })
}

fn tree_with_helper() -> impl Gen<TreeBounds, Output = SearchTree> {
    let node = gen_proc!(proc (lo, hi, depth): TreeBounds -> do {
        key <- int() -< lo..=hi;
        left <- lazy(tree_with_helper) -< (lo, key - 1, depth - 1);
        right <- lazy(tree_with_helper) -< (key + 1, hi, depth - 1);
        return SearchTree::Node(Box::new(left), key, Box::new(right))
    });
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return SearchTree::Leaf
    } else {
        choose { 1 => return SearchTree::Leaf, 3 => node -< (lo, hi, depth) }
    })
}

fn number() -> impl Gen<Output = u32> {
    int().with(0..=100_000)
}

/// A list, and an index that leaves out its last `unused` elements.
fn list_and_index(unused: usize) -> impl Gen<Output = (Vec<u32>, usize)> {
    gen_proc!(proc () -> do {
        list <- vec(number()) -< 50..=100;
        at <- int() -< 0..list.len() - unused;
        return (list, at)
    })
}

fn compare<B: PartialEq + Debug>(
    left: impl Gen<Output = B>,
    right: impl Gen<Output = B>,
) -> Verdict {
    Options::new().equivalent(&left, &right, [()])
}

fn add_row(table: &mut Table, name: &str, comparison: &dyn Fn() -> Verdict) {
    let mut verdicts = Vec::new();
    let time = Timing::of((0..ROUNDS).map(|_| seconds(|| verdicts.push(comparison()))).collect());
    let text = verdicts[0].to_string();
    let combinations = (text.split_once("in step:"))
        .and_then(|(_, rest)| rest.split_whitespace().next()?.parse::<u64>().ok());
    let verdict = match (combinations, verdicts[0].distance()) {
        (Some(count), _) => format!("Equal, on {} combinations", grouped(count)),
        (None, Some(distance)) => format!("Within {distance:.4}"),
        (None, None) if verdicts[0].is_different() => "Different".into(),
        (None, None) => "They part".into(),
    };
    let rate = combinations.map_or(String::new(), |count| figure(count as f64 / time.median));
    table.row(name, [verdict, time.to_string(), rate]);
}

pub fn measure() -> Result<String> {
    let mut table = Table::new("Pair", ["Verdict", "Time", "Combinations a second"]);
    let mut row = |name, comparison: &dyn Fn() -> Verdict| add_row(&mut table, name, comparison);
    let trees =
        |options: Options, bounds| options.equivalent(&tree(), &tree_with_helper(), [bounds]);
    let booleans = |most: usize| vec(boolean()).with(0..=most);
    let two = |end: u32| {
        let below = || int().with(0..end);
        compare(
            (below(), below()),
            gen_proc!(proc () -> do { a <- below(); b <- below(); return (a, b) }),
        )
    };

    row("Up to 8 booleans, and itself", &|| compare(booleans(8), booleans(8)));
    row("Two bytes: a tuple, and `gen_proc!`", &|| two(256));
    row("Up to 3 digits: `vec`, and `repeat`", &|| {
        let digit = || int().with(0..=9_u8);
        compare(vec(digit()).with(0..=3), gen_proc!(proc () -> repeat 0..=3 { digit() -< () }))
    });
    row("Two maps, and one", &|| {
        compare(number().map(|x| x + 1).map(|x| x * 2), number().map(|x| (x + 1) * 2))
    });
    row("A search tree on `(0, 1000, 6)`, and with a helper", &|| {
        trees(Options::new(), (0, 1000, 6))
    });
    if !cfg!(debug_assertions) {
        row("The same, with `tolerance(1e-4)`", &|| {
            trees(Options::new().tolerance(1e-4), (0, 1000, 6))
        });
        row("The same on `(0, 15, 3)`", &|| trees(Options::new(), (0, 15, 3)));
        row("Up to 16 booleans, and itself", &|| compare(booleans(16), booleans(16)));
        row("Two numbers below 1,000: a tuple, and `gen_proc!`", &|| two(1_000));
    }
    row("A slip: `sort`, and a `BTreeSet`", &|| {
        let list = || vec(number()).with(0..=20);
        let sorted = list().map(|mut list| {
            list.sort();
            list
        });
        compare(sorted, list().map(|list| Vec::from_iter(BTreeSet::from_iter(list))))
    });
    row("A slip: an index that is off by one", &|| compare(list_and_index(0), list_and_index(1)));
    Ok(table.to_string())
}
