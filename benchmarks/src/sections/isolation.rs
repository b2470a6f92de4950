//! What it costs to run cases in a child process, beside proptest's `fork`.

use std::process::{Command, Stdio};

use crate::Result;
use crate::harness::process::{build_test, output};
use crate::harness::table::{Table, grouped};
use crate::harness::timing::{Timing, interleave, seconds};

const LIBRARIES: &[&str] = if cfg!(feature = "proptest") { &["hh", "proptest"] } else { &["hh"] };

/// A row of the table: one of the tests in `tests/isolated.rs`, and how it is run.
struct Trial {
    test: &'static str,
    cases: u64,
    is_isolated: bool,
    rounds: u64,
}

pub fn measure() -> Result<String> {
    let binary = build_test("isolated")?;
    let mut table = Table::new("Run", LIBRARIES);
    for cases in [256, 10_000] {
        for (is_isolated, place) in [(false, "in one process"), (true, "in a child")] {
            let trial = Trial { test: "passing", cases, is_isolated, rounds: 11 };
            table.row(&format!("{} passing cases {place}", grouped(cases)), trial.run(&binary)?.0);
        }
    }
    for (test, problem, smallest) in [
        ("overflow", "Shrinking a stack overflow", "Its length, at best 16"),
        ("hang", "Shrinking a hang", "Its number, at best 11"),
    ] {
        let (times, results) =
            Trial { test, cases: 256, is_isolated: true, rounds: 5 }.run(&binary)?;
        table.row(problem, times);
        table.row(smallest, results);
    }
    Ok(table.to_string())
}

impl Trial {
    /// For each library, the time of the whole process, and the smallest case of each round.
    fn run(&self, binary: &str) -> Result<(Vec<Timing>, Vec<String>)> {
        let samples = interleave(LIBRARIES, self.rounds, |library, seed| {
            let mut command = Command::new(binary);
            let test = format!("{library}::{}", self.test);
            command.args([&test, "--exact", "--ignored", "--nocapture"]).stdin(Stdio::null());
            command.env("CASES", self.cases.to_string()).env("SEED", seed.to_string());
            command.env("ISOLATE", u8::from(self.is_isolated).to_string());
            let mut printed = Ok(String::new());
            let time = seconds(|| printed = output(&mut command));
            printed.map(|printed| (time, smallest_in(&printed)))
        });
        let (mut timings, mut results) = (Vec::new(), Vec::new());
        for rounds in samples {
            let (times, smallest): (Vec<f64>, Vec<String>) =
                rounds.into_iter().collect::<Result<_>>()?;
            timings.push(Timing::of(times));
            results.push(smallest.join(", "));
        }
        Ok((timings, results))
    }
}

fn smallest_in(printed: &str) -> String {
    let smallest = printed.lines().filter_map(|line| line.split_once("smallest: ")).next_back();
    smallest.map_or("", |(_, smallest)| smallest).to_owned()
}
