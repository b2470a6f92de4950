//! The cases that a search guided by `target` takes, on bugs that plain runs miss.

use hh_runtime::Shrinking;

use crate::Result;
use crate::climbs::{Problem, SEARCHES};
use crate::harness::table::{Table, figure, grouped};
use crate::runners::Plan;
use crate::runners::watch::watch;

const SEEDS: u64 = 20;
const MOST_CASES: u64 = 5_000;

pub fn measure() -> Result<String> {
    let names = SEARCHES.iter().map(|(name, _)| name);
    let mut table = Table::new(&format!("Median cases (seeds of {SEEDS} that found it)"), names);
    let mut logs = vec![0.0; SEARCHES.len()];
    for (problem, description, _) in Problem::ALL {
        let cells = SEARCHES.iter().zip(&mut logs).map(|((_, run), log)| {
            let cases = |seed| {
                let plan = Plan { cases: MOST_CASES, seed, shrinking: Shrinking::Off };
                watch(|| run(problem, plan)).1.map(|failure| failure.finding.calls)
            };
            let mut finds: Vec<u64> = (0..SEEDS).filter_map(cases).collect();
            finds.sort_unstable();
            let median = finds.get(SEEDS as usize / 2).copied();
            *log += (median.unwrap_or(MOST_CASES) as f64).ln();
            format!("{} ({})", median.map_or("none".to_owned(), grouped), finds.len())
        });
        table.row(description, cells.collect::<Vec<_>>());
    }
    let means = logs.iter().map(|log| figure((log / Problem::ALL.len() as f64).exp()));
    table.row(&format!("Geometric mean, with none as {}", grouped(MOST_CASES)), means);
    Ok(table.to_string())
}
