//! Shows that a passing property tests too little, and mends it: `cargo run --example coverage`.

use std::cmp::Ordering;

use hh_runtime::Report;
use hh_runtime::coverage::{classify, collect, cover, label};
use hh_runtime::gens::{btree_set, element, int};
use hh_runtime::prelude::*;

/// Sorted ids, and the one to look for.
type Search = (Vec<u64>, u64);

/// A binary search. The bug: it stops with one candidate left, and never looks at that one.
fn contains(mut ids: &[u64], wanted: u64) -> bool {
    while ids.len() > 1 {
        let middle = ids.len() / 2;
        match wanted.cmp(&ids[middle]) {
            Ordering::Less => ids = &ids[..middle],
            Ordering::Equal => return true,
            Ordering::Greater => ids = &ids[middle + 1..],
        }
    }
    false
}

fn agrees_with_a_scan((ids, wanted): Search) -> bool {
    contains(&ids, wanted) == ids.contains(&wanted)
}

fn sorted_ids() -> impl Gen<Output = Vec<u64>> {
    btree_set(int()).with((0..=20, ..)).map(Vec::from_iter)
}

/// The id has nothing to do with the list, so it is never there.
fn blind_search() -> impl Gen<Output = Search> {
    (sorted_ids(), int().with(..))
}

/// Half of the time, the id is one from the list.
fn aimed_search() -> impl Gen<Output = Search> {
    gen_proc!(proc () -> do {
        ids <- sorted_ids();
        wanted <- choose {
            1 => int() -< ..,
            if ids.is_empty() { 0 } else { 1 } => element() -< &ids,
        };
        return (ids, wanted)
    })
}

/// Passes in spite of the bug. The table of classes shows why.
pub fn labels_show_the_gap(config: Config) -> Report<Search> {
    config.run(blind_search(), |(ids, wanted)| {
        label(if ids.last() < Some(&wanted) { "past the end" } else { "not past the end" });
        classify("present", ids.contains(&wanted));
        collect(if ids.len() < 10 { 0..=9 } else { 10..=20 });
        agrees_with_a_scan((ids, wanted))
    })
}

fn covers_both_answers((ids, wanted): Search) -> bool {
    cover(25, "present", ids.contains(&wanted));
    cover(25, "absent", !ids.contains(&wanted));
    agrees_with_a_scan((ids, wanted))
}

/// `cover` turns the gap into a failure.
pub fn cover_rejects_the_blind_generator(config: Config) -> Report<Search> {
    config.run(blind_search(), covers_both_answers)
}

/// The same property finds the bug, once the generator reaches it.
pub fn the_aimed_generator_finds_the_bug(config: Config) -> Report<Search> {
    config.run(aimed_search(), covers_both_answers)
}

/// Prints each report.
pub fn main() {
    let config = || Config::new().seed(1).persist(false);
    println!("# Counting cases\n\n{}\n", labels_show_the_gap(config()));
    println!("# Demanding cases\n\n{}\n", cover_rejects_the_blind_generator(config()));
    println!("# A better generator\n\n{}", the_aimed_generator_finds_the_bug(config()));
}
