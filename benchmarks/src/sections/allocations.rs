//! Allocations in a passing case, beyond those that the value itself needs.

use std::cell::Cell;
use std::hint::black_box;

use stats_alloc::INSTRUMENTED_SYSTEM;

use crate::Result;
use crate::harness::process::{Profile, run_program};
use crate::harness::table::{Table, figure};
use crate::runners::Plan;
use crate::runners::observers::{Observer, Size};
use crate::workloads::{Workload, contenders};

const CASES: u64 = 10_000;

#[derive(Clone, Copy)]
struct Tally {
    /// The allocator's count when the last call of the property ended.
    last: i64,
    extra: i64,
    cases: u64,
}

thread_local! {
    static TALLY: Cell<Option<Tally>> = const { Cell::new(None) };
}

fn allocations() -> i64 {
    let stats = INSTRUMENTED_SYSTEM.stats();
    (stats.allocations + stats.reallocations) as i64
}

/// Counts from one call of the property to the next, less what a clone of the value takes.
struct Count;

impl Observer for Count {
    fn see<T: Size>(value: &T) {
        let before = allocations();
        black_box(value.clone());
        let last = allocations();
        TALLY.set(Some(match TALLY.get() {
            None => Tally { last, extra: 0, cases: 0 },
            Some(tally) => Tally {
                last,
                extra: tally.extra + (before - tally.last) - (last - before),
                cases: tally.cases + 1,
            },
        }));
    }
}

pub fn measure() -> Result<String> {
    run_program("count-allocations", Profile::Release, &[])
}

/// The table of allocations.
///
/// # Panics
///
/// Unless the global allocator is `stats_alloc`'s.
pub fn count_allocations() -> String {
    let mut table = Table::new("Extra allocations for a case", Workload::NAMES);
    assert!(allocations() > 0, "the allocator is not counting");
    for contender in contenders::<Count>() {
        let cell = |workload| {
            (contender.run)(workload, Plan::new(CASES, 0));
            let Tally { extra, cases, .. } = TALLY.take().expect("the property was called");
            if extra == 0 { "0".to_owned() } else { figure(extra as f64 / cases as f64) }
        };
        table.row(contender.name, Workload::ALL.map(cell));
    }
    table.to_string()
}
