//! What a themed case costs, beside a plain one of the same length.

use std::fmt::Debug;
use std::hint::black_box;

use hh_runtime::prelude::*;

use crate::Result;
use crate::harness::table::{Table, times};
use crate::harness::timing::{Timing, interleave, seconds};
use crate::runners::Plan;
use crate::runners::hh::config;
use crate::structured::Op;

const ROUNDS: u64 = 31;
const CASES: u64 = 10_000;
/// The share of cases that are plain under `Hunt::All`.
const PLAIN_SHARE: f64 = 25.0 / 99.0;

/// The time for an element of `any::<T>()` in plain cases and in themed ones, and their ratio.
fn row<T: Arbitrary + Debug>(elements: fn(&T) -> usize) -> [String; 3] {
    let runs = interleave(&[Hunt::Off, Hunt::All], ROUNDS, |&hunt, seed| {
        let (config, mut count) = (|| config(Plan::new(CASES, seed)).hunt(hunt), 0);
        config().check(any(), |value| count += elements(&value));
        (seconds(|| config().check(any::<T>(), |value| drop(black_box(value)))), count as f64)
    });
    let plain = Timing::of(runs[0].iter().map(|(time, count)| time / count).collect());
    let themed = runs[0].iter().zip(&runs[1]).map(|(plain, mixed)| {
        (mixed.0 - PLAIN_SHARE * plain.0) / (mixed.1 - PLAIN_SHARE * plain.1)
    });
    let themed = Timing::of(themed.collect());
    [plain.to_string(), themed.to_string(), times(themed.median / plain.median)]
}

pub fn measure() -> Result<String> {
    let mut table = Table::new("Time for an element", ["Plain", "Themed", "Ratio"]);
    table.row("`(u64, u64)`", row::<(u64, u64)>(|_| 2));
    table.row("`(u32, bool, Option<u16>)`", row::<(u32, bool, Option<u16>)>(|_| 3));
    table.row("`Vec<bool>`", row::<Vec<bool>>(Vec::len));
    table.row("`Vec<i32>`", row::<Vec<i32>>(Vec::len));
    table.row("`Vec<f64>`", row::<Vec<f64>>(Vec::len));
    table.row("`Vec<Op<u64>>`", row::<Vec<Op<u64>>>(Vec::len));
    table.row("`String`", row::<String>(|text| text.chars().count()));
    Ok(table.to_string())
}
