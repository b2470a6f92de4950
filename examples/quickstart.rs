//! Finds a bug in a set of ranges: `cargo run --example quickstart`.

use std::ops::Range;

use hh_runtime::gens::int;
use hh_runtime::prelude::*;
use hh_runtime::{Report, note};

/// A set of numbers, kept as sorted ranges that do not touch. It has a bug.
#[derive(Debug, Default)]
struct RangeSet(Vec<Range<u32>>);

impl RangeSet {
    fn insert(&mut self, range: Range<u32>) {
        self.0.push(range);
        self.0.sort_by_key(|range| range.start);
        self.0.dedup_by(|next, kept| {
            let touches = next.start <= kept.end;
            if touches {
                kept.end = next.end;
            }
            touches
        });
    }

    fn contains(&self, number: u32) -> bool {
        self.0.iter().any(|range| range.contains(&number))
    }
}

/// Up to 20 ranges, none of them empty.
///
/// `x <- generator -< input` draws `x`. An input may use earlier draws, as that of `end` does.
/// There is no shrinker to write, and every shrunk range still ends after it starts.
fn ranges() -> impl Gen<Output = Vec<Range<u32>>> {
    gen_proc!(proc () -> repeat 0..=20 {
        start <- int() -< 0..1_000;
        end <- int() -< start + 1..=start + 100;
        return start..end
    })
}

/// The property: whatever goes into the set is in the set.
pub fn nothing_is_lost(config: Config) -> Report<Vec<Range<u32>>> {
    config.run(ranges(), |ranges| {
        let mut set = RangeSet::default();
        for range in &ranges {
            set.insert(range.clone());
        }
        note(|| format!("the set is {set:?}"));
        for number in ranges.into_iter().flatten() {
            assert!(set.contains(number), "{number} was inserted, and is not in the set");
        }
    })
}

/// Prints the report. In a test, `check(ranges(), |ranges| ..)` would print it and fail.
pub fn main() {
    // The seed fixes the output, and `persist(false)` keeps the failure from being saved to a file.
    println!("{}", nothing_is_lost(Config::new().seed(1).persist(false)));
    println!("To mend the bug, make `insert` keep the later end: `kept.end.max(next.end)`.");
}
