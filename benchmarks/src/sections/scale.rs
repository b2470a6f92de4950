//! Shrinking long lists on a small stack, and lists ten times as long.

use crate::Result;
use crate::harness::table::{Table, grouped, times};
use crate::harness::timing::{Timing, interleave};
use crate::jobs::{Figures, Job, memory};

const SEEDS: u64 = 3;

const CASES: [(&str, Job, u64); 3] = [
    ("Bytes that fail above half the length", Job::Half, 100_000),
    ("One element matters", Job::Needle, 1_000),
    ("One element matters, length fixed", Job::FixedNeedle, 1_000),
];

pub fn measure() -> Result<String> {
    let headings =
        ["Length", "Ends at", "Minimal", "Calls", "Time", "Peak memory", "Growth of time"];
    let mut table = Table::new("Case", headings);
    for (name, job, length) in CASES {
        let lengths = [length, 10 * length];
        let runs = interleave(&lengths, SEEDS, |&length, seed| job.run_apart(length, seed));
        let mut shorter: Option<Timing> = None;
        for (length, runs) in lengths.into_iter().zip(runs) {
            let runs: Vec<Figures> = runs.into_iter().collect::<Result<_>>()?;
            let most = |of: fn(&Figures) -> u64| runs.iter().map(of).max().unwrap_or(0);
            let time = Timing::of(runs.iter().map(|run| run.seconds).collect());
            let growth = shorter.replace(time).map(|shorter| time.median / shorter.median);
            table.row(
                name,
                [
                    grouped(length),
                    grouped(most(|run| run.final_length as u64)),
                    format!("{} of {SEEDS}", runs.iter().filter(|run| run.is_minimal).count()),
                    grouped(most(|run| run.calls)),
                    time.to_string(),
                    memory(most(|run| run.peak_kib)),
                    growth.map_or(String::new(), times),
                ],
            );
        }
    }
    Ok(table.to_string())
}
