//! The time for a passing case, on each workload.

use crate::Result;
use crate::harness::table::{Table, figure, times};
use crate::harness::timing::per_case;
use crate::runners::Plan;
use crate::runners::observers::{Consume, Sizes};
use crate::workloads::{LOOPS, Workload, contenders};

/// Enough to hide what a slow runner spends on starting.
const LEAST_CASES: u64 = 500;
const CASES_FOR_SIZES: u64 = 5_000;

pub fn measure() -> Result<String> {
    let contenders = contenders::<Consume>();
    let timings = Workload::ALL.map(|workload| {
        per_case(&contenders, LEAST_CASES, |contender, cases, seed| {
            (contender.run)(workload, Plan::new(cases, seed));
        })
    });
    let mut table = Table::new("Time for a case", Workload::NAMES);
    for (row, contender) in contenders.iter().enumerate() {
        table.row(contender.name, timings.iter().map(|column| column[row]));
    }

    let medians = |name: &str| {
        let row = contenders.iter().position(|contender| contender.name == name)?;
        Some(timings.each_ref().map(|column| column[row].median))
    };
    let [ours, loops @ ..] =
        ["hh", LOOPS[0], LOOPS[1]].map(|name| medians(name).expect("it is in every build"));
    let mut ratios = Table::new("Ratio of times", Workload::NAMES);
    let mut compare = |name: &str, over: [f64; 4], under: [f64; 4]| {
        ratios.row(name, (0..4).map(|column| times(over[column] / under[column])));
    };
    for peer in ["proptest", "quickcheck"] {
        if let Some(theirs) = medians(peer) {
            compare(&format!("{peer} ÷ hh"), theirs, ours);
        }
    }
    for (name, theirs) in LOOPS.into_iter().zip(loops) {
        compare(&format!("hh ÷ {name}"), ours, theirs);
    }

    Ok(format!("{table}\n{ratios}\n{}", sizes()))
}

fn sizes() -> Table {
    let mut table = Table::new("Mean size", Workload::NAMES);
    for contender in contenders::<Sizes>() {
        let run = |workload| (contender.run)(workload, Plan::new(CASES_FOR_SIZES, 0));
        table.row(contender.name, Workload::ALL.map(|kind| figure(Sizes::mean(|| run(kind)))));
    }
    table
}
