//! A passing case allocates only what its value needs.

use std::fmt::Debug;

use hh_runtime::gens::{boolean, int, lazy, lower, option, string, vec};
use hh_runtime::prelude::*;

/// How many allocations a thousand further cases make, beyond those that `own` says are the values'.
fn extra_allocations<B: Debug>(generator: impl Gen<Output = B>, own: fn(&B) -> u64) -> i64 {
    let run = |cases| {
        let mut owned = 0;
        let config = Config::new().seed(1).persist(false).cases(cases);
        let counted = allocation_counter::measure(|| {
            config.check(&generator, |value| owned += own(&value));
        });
        counted.count_total as i64 - owned as i64
    };
    // The first run may install the panic hook.
    run(1);
    run(2_000) - run(1_000)
}

#[derive(Debug)]
struct Chain(Option<Box<Chain>>);

fn chain() -> impl Gen<Output = Chain> {
    gen_proc!(proc () -> choose {
        1 => return Chain(None),
        3 => do { rest <- lazy(chain); return Chain(Some(Box::new(rest))) },
    })
}

fn links(chain: &Chain) -> u64 {
    chain.0.as_deref().map_or(0, |rest| 1 + links(rest))
}

#[test]
fn plain_values_allocate_nothing() {
    let odd = int::<u64>().with(..).filter(|n| n % 2 == 1).shrink(|_| Vec::new());
    let g = (odd, option(boolean()).boxed(), any::<(i8, f64, char)>().prune());
    assert_eq!(extra_allocations(g, |_| 0), 0);
}

#[test]
fn a_collection_allocates_once() {
    assert_eq!(extra_allocations(vec(boolean()).with(1..=100), |_| 1), 0);
    assert_eq!(extra_allocations(string(lower()).with(1..=100), |_| 1), 0);
}

#[test]
fn recursion_allocates_only_its_boxes() {
    assert_eq!(extra_allocations(chain(), links), 0);
}

#[test]
fn the_count_sees_an_allocation() {
    let wasteful = boolean().map(|bit| *std::hint::black_box(Box::new(bit)));
    assert_eq!(extra_allocations(wasteful, |_| 0), 1_000);
}
