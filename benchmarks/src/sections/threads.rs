//! What a second thread gains on a costly property.

use std::hint::black_box;

use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{Table, grouped, times};
use crate::harness::timing::{Timing, interleave, seconds};
use crate::runners::Plan;
use crate::runners::hh::config;

const CASES: u64 = 2_000;
const ROUNDS: u64 = 11;

/// Sorting by insertion agrees with the standard sort.
fn property(mut numbers: Vec<i32>) -> bool {
    let mut sorted: Vec<i32> = Vec::new();
    for &number in black_box(&numbers) {
        let place = sorted.iter().position(|&other| other > number).unwrap_or(sorted.len());
        sorted.insert(place, number);
    }
    numbers.sort_unstable();
    numbers == sorted
}

pub fn measure() -> Result<String> {
    let lists = vec(int()).with((1_000, ..));
    let samples = interleave(&[false, true], ROUNDS, |&is_threaded, seed| {
        let config = config(Plan::new(CASES, seed));
        seconds(|| match is_threaded {
            false => config.check(lists, property),
            true => config.threads(2).check(lists, property),
        })
    });
    let timings: Vec<Timing> = samples.into_iter().map(Timing::of).collect();
    let gain = times(timings[0].median / timings[1].median);
    let mut table = Table::new("Run", ["One thread", "Two threads", "Gain"]);
    table.row(
        &format!("{} insertion sorts", grouped(CASES)),
        [timings[0].to_string(), timings[1].to_string(), gain],
    );
    Ok(table.to_string())
}
