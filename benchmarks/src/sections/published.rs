//! On how many seeds each library finds each bug of a published crate.

use hh_runtime::Shrinking;

use crate::Result;
use crate::harness::table::Table;
use crate::published::{Entry, held_back, mute_properties, tuning};
use crate::runners::Plan;
use crate::runners::defaults::LIBRARIES;

const SEEDS: u64 = 20;
const CASES: u64 = 256;

fn halves() -> [(&'static str, Vec<Entry>); 2] {
    [("Tuning half", tuning::entries()), ("Held-back half", held_back::entries())]
}

pub fn measure() -> Result<String> {
    mute_properties();
    let mut counts = Table::new(&format!("Seeds that find it, of {SEEDS}"), LIBRARIES);
    let mut sources = Table::new("Crate", ["Property", "Reported by"]);
    let mut rows: Vec<Vec<usize>> = Vec::new();
    for (half, entries) in halves() {
        let start = rows.len();
        for entry in entries {
            if !(entry.is_confirmed)() {
                return Err(
                    format!("the known inputs do not show the bug of {}", entry.name).into()
                );
            }
            // Other seeds for each bug, or one lucky seed would count many times over.
            let row = successes(&entry, SEEDS * rows.len() as u64);
            counts.row(entry.name, &row);
            sources.row(
                entry.name,
                [entry.property, &format!("[{}]({})", entry.reporter, entry.link)],
            );
            rows.push(row);
        }
        add_sum(&mut counts, half, &rows[start..]);
    }
    add_sum(&mut counts, "All", &rows);
    Ok(format!("{counts}\n{sources}"))
}

/// For each library, how many seeds find the bug.
fn successes(entry: &Entry, first_seed: u64) -> Vec<usize> {
    let plan = |seed| Plan { cases: CASES, seed: first_seed + seed, shrinking: Shrinking::Off };
    entry.finders.iter().map(|finds| (0..SEEDS).filter(|&seed| finds(plan(seed))).count()).collect()
}

fn add_sum(table: &mut Table, name: &str, rows: &[Vec<usize>]) {
    let sum = |library| rows.iter().map(|row| row[library]).sum::<usize>();
    table.row(
        &format!("**{name}, of {}**", SEEDS * rows.len() as u64),
        (0..LIBRARIES.len()).map(sum),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_bug_fails_on_its_known_input_and_passes_on_a_similar_one() {
        let entries = halves().into_iter().flat_map(|(_, entries)| entries);
        let unconfirmed: Vec<&str> =
            entries.filter(|entry| !(entry.is_confirmed)()).map(|entry| entry.name).collect();
        assert_eq!(unconfirmed, [""; 0]);
    }
}
