//! The time to the first failure, on each planted bug.

use hh_runtime::Shrinking;

use crate::Result;
use crate::bugs::{Correct, Suite, libraries, plant};
use crate::harness::table::{Table, duration, figure, grouped, times};
use crate::harness::timing::{Timing, interleave};
use crate::runners::Plan;
use crate::runners::observers::Sizes;
use crate::runners::watch::{Cost, Watched, watch};

const SEEDS: u64 = 101;
const MOST_CASES: u64 = 20_000;
const CONTROL_CASES: u64 = 5_000;

/// How one library did on one bug.
struct Hunt {
    /// The medians, in which a seed that missed the bug counts as endless.
    seconds: f64,
    cases: u64,
    misses: usize,
}

impl Hunt {
    fn of(finds: Vec<Option<Cost>>) -> Self {
        let seconds = finds.iter().map(|cost| cost.map_or(f64::MAX, |cost| cost.seconds));
        let mut cases: Vec<u64> =
            finds.iter().map(|cost| cost.map_or(u64::MAX, |cost| cost.calls)).collect();
        cases.sort_unstable();
        Self {
            seconds: Timing::of(seconds.collect()).median,
            cases: cases[cases.len() / 2],
            misses: finds.iter().filter(|cost| cost.is_none()).count(),
        }
    }

    fn has_median(&self) -> bool {
        self.cases < u64::MAX
    }

    fn cell(&self) -> String {
        let found = || format!("{} ({})", duration(self.seconds), grouped(self.cases));
        match self.misses {
            0 => found(),
            misses if self.has_median() => format!("{}, {misses} missed", found()),
            misses => format!("{misses} missed"),
        }
    }
}

pub fn measure() -> Result<String> {
    check_that_nothing_fails_without_a_bug()?;
    let libraries = libraries::<Watched<Correct>>();
    let names: Vec<&str> = libraries.iter().map(|(name, _)| *name).collect();
    let mut table = Table::new("Median time (cases)", &names);
    let mut rows = Vec::new();
    for suite in Suite::ALL {
        for &bug in suite.bugs() {
            plant(Some(bug));
            // Other seeds for each bug, or one lucky seed would count many times over.
            let first_seed = SEEDS * rows.len() as u64;
            let finds = interleave(&libraries, SEEDS, |(_, run), round| {
                let plan =
                    Plan { cases: MOST_CASES, seed: first_seed + round, shrinking: Shrinking::Off };
                watch(|| run(suite, plan)).1.map(|failure| failure.finding)
            });
            let hunts: Vec<Hunt> = finds.into_iter().map(Hunt::of).collect();
            table.row(&format!("{}: {bug:?}", suite.name()), hunts.iter().map(Hunt::cell));
            rows.push(hunts);
        }
    }
    Ok(format!("{table}\n{}\n{}", summary(&names, &rows), sizes()))
}

fn check_that_nothing_fails_without_a_bug() -> Result<()> {
    plant(None);
    for (library, run) in libraries::<Watched<Correct>>() {
        for suite in Suite::ALL {
            if watch(|| run(suite, Plan::new(CONTROL_CASES, 0))).1.is_some() {
                return Err(format!("{library} fails `{}` with no bug", suite.name()).into());
            }
        }
    }
    Ok(())
}

fn summary(names: &[&str], rows: &[Vec<Hunt>]) -> Table {
    let mut table = Table::new(
        &format!("Over {} bugs", rows.len()),
        ["Its time ÷ hh's, geometric mean", "Bugs that hh misses on more seeds"],
    );
    for (peer, &name) in names.iter().enumerate().skip(1) {
        let logs: Vec<f64> = (rows.iter())
            .filter(|row| row[0].has_median() && row[peer].has_median())
            .map(|row| (row[peer].seconds / row[0].seconds).ln())
            .collect();
        let ratio = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        let missed = rows.iter().filter(|row| row[0].misses > row[peer].misses).count();
        table.row(name, [times(ratio), missed.to_string()]);
    }
    table
}

fn sizes() -> Table {
    let mut table = Table::new("Mean size", Suite::ALL.map(Suite::name));
    for (library, run) in libraries::<Sizes>() {
        let mean = |suite| Sizes::mean(|| run(suite, Plan::new(CONTROL_CASES, 0)));
        table.row(library, Suite::ALL.map(mean).map(figure));
    }
    table
}
