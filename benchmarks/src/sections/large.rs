//! Shrinking counterexamples that stay large, and ones ten times their size.

#[path = "../../../tests/shrinking/large/problems.rs"]
#[allow(dead_code, reason = "the tests use more of it")]
mod problems;

use hh_runtime::Config;
use problems::*;

use crate::Result;
use crate::harness::table::{Table, grouped, times};
use crate::harness::timing::{Timing, interleave};
use crate::runners::Plan;
use crate::runners::hh::config;

const SEEDS: u64 = 3;
const MOST_CASES: u64 = 10_000;

type Problem = fn(Config, usize) -> Cost;

const CASES: [(&str, Problem, usize); 8] = [
    ("A set with a least length, always failing", set_with_a_floor, 4_097),
    ("Lines of a fixed length, always failing", fixed_lines, 10_000),
    ("The same, failing on 50 characters beyond ASCII", fixed_lines_beyond_ascii, 10_000),
    ("A map that fails at so many integer keys", map_of_integers, 200),
    ("A map that fails at so many words as keys", map_of_words, 200),
    ("The same, with any text for keys and values", map_of_texts, 200),
    ("A text of any `char` that fails at so many bytes", text_of_many_bytes, 10_000),
    ("An expression that fails at so many nodes", expression, 100),
];

pub fn measure() -> Result<String> {
    let mut table =
        Table::new("Case", ["Size", "Minimal", "Calls", "Candidates", "Time", "Growth of time"]);
    for (name, problem, size) in CASES {
        let sizes = [size, 10 * size];
        let runs = interleave(&sizes, SEEDS, |&size, seed| {
            problem(config(Plan::new(MOST_CASES, seed)), size)
        });
        let mut smaller: Option<Timing> = None;
        for (size, runs) in sizes.into_iter().zip(runs) {
            let most = |of: fn(&Cost) -> u64| runs.iter().map(of).max().unwrap_or(0);
            let time = Timing::of(runs.iter().map(|run| run.time.as_secs_f64()).collect());
            let growth = smaller.replace(time).map(|smaller| time.median / smaller.median);
            table.row(
                name,
                [
                    grouped(size as u64),
                    format!("{} of {SEEDS}", runs.iter().filter(|run| run.is_minimal).count()),
                    grouped(most(|run| run.calls)),
                    grouped(most(|run| run.values)),
                    time.to_string(),
                    growth.map_or(String::new(), times),
                ],
            );
        }
    }
    Ok(table.to_string())
}
