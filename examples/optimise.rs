//! Makes a generator faster, and checks that no test can tell.
//!
//! The generator draws a history for a key-value store, in which every `Get` and `Delete` names a
//! key that is present. Run it with `--release` for fair timings.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::time::{Duration, Instant};

use hh_runtime::dist::{Options, equivalent};
use hh_runtime::gens::int;
use hh_runtime::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Command {
    Put(u32),
    Get(u32),
    Delete(u32),
}
use Command::*;

/// The most commands, and the number of keys.
type Scale = (usize, u32);

/// The keys that are present after `history`, in order.
fn present(history: &[Command]) -> Vec<u32> {
    let mut keys = BTreeSet::new();
    for command in history {
        match *command {
            Put(key) => drop(keys.insert(key)),
            Delete(key) => drop(keys.remove(&key)),
            Get(_) => {}
        }
    }
    keys.into_iter().collect()
}

/// Plainly right, but it goes through the whole history again for each command.
fn slow() -> impl Gen<Scale, Output = Vec<Command>> {
    gen_proc!(proc (longest, key_count): Scale -> do {
        let mut history = Vec::new();
        repeat 0..=longest {
            let keys = present(&history);
            let weight = u64::from(!keys.is_empty());
            command <- choose {
                2 => do { key <- int() -< 0..key_count; return Put(key) },
                weight => do { at <- int() -< 0..keys.len(); return Get(keys[at]) },
                weight => do { at <- int() -< 0..keys.len(); return Delete(keys[at]) },
            };
            history.push(command);
            return command
        }
    })
}

/// Keeps the keys as it goes. `insert` adds one to them.
fn incremental(insert: fn(&mut Vec<u32>, u32)) -> impl Gen<Scale, Output = Vec<Command>> {
    gen_proc!(proc (longest, key_count): Scale -> do {
        let mut keys = Vec::new();
        repeat 0..=longest {
            let weight = u64::from(!keys.is_empty());
            choose {
                2 => do { key <- int() -< 0..key_count; insert(&mut keys, key); return Put(key) },
                weight => do { at <- int() -< 0..keys.len(); return Get(keys[at]) },
                weight => do { at <- int() -< 0..keys.len(); return Delete(keys.remove(at)) },
            }
        }
    })
}

fn insert_if_absent(keys: &mut Vec<u32>, key: u32) {
    if let Err(at) = keys.binary_search(&key) {
        keys.insert(at, key);
    }
}

/// A slip: it forgets that a key may be put twice.
fn insert_always(keys: &mut Vec<u32>, key: u32) {
    keys.insert(keys.partition_point(|&other| other < key), key);
}

fn time_per_case(generator: &impl Gen<Scale>, scale: Scale) -> Duration {
    let start = Instant::now();
    (0..200).for_each(|seed| drop(black_box(generator.sample(seed, 99, scale))));
    start.elapsed() / 200
}

fn main() {
    let (fast, real) = (incremental(insert_if_absent), (200, 1_000_000));
    let (before, after) = (time_per_case(&slow(), real), time_per_case(&fast, real));
    println!("A history of up to 200 commands took {before:.1?}, and now takes {after:.1?}.\n");

    let verdict = equivalent(&slow(), &fast, [(5, 4)]);
    println!("Short histories on a few keys have a proof:\n\n{verdict}\n");
    assert!(verdict.is_equal());

    let verdict = Options::new().tolerance(0.02).equivalent(&slow(), &fast, [real]);
    println!("Those of real size have a bound:\n\n{verdict}\n");
    assert!(verdict.distance().is_some_and(|distance| distance <= 0.02));

    let options = Options::new().samples(500);
    let verdict = options.equivalent(&slow(), &incremental(insert_always), [real]);
    println!("A rewrite with a slip has neither:\n\n{verdict}");
    assert!(verdict.distance().is_none());
}
