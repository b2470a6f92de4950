//! The time that libFuzzer takes to find each bug, with hh and with `derive(arbitrary::Arbitrary)`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::bugs::Suite;
use crate::harness::process::{PACKAGE, cargo, output};
use crate::harness::table::{Table, duration, times};
use crate::harness::timing::Timing;

const TARGETS: [&str; 2] = ["hh", "arbitrary"];
const SEEDS: u32 = 7;
/// A run that has not found its bug by then counts as having taken this long.
const MOST_SECONDS: u32 = 10;

pub fn measure() -> Result<String> {
    let programs = build()?;
    let mut rows = vec![
        ("Four nested comparisons".to_owned(), vec!["Packet".to_owned()]),
        ("Nine steps into a state machine".to_owned(), vec!["Session".to_owned()]),
    ];
    for suite in Suite::ALL {
        let bugs: Vec<String> = suite.bugs().iter().map(|bug| format!("{bug:?}")).collect();
        rows.push((format!("{} planted: {}", bugs.len(), suite.name()), bugs));
    }
    let mut table = Table::new("Median time", ["hh", "`arbitrary`", "hh ÷ `arbitrary`"]);
    for (name, bugs) in rows {
        let [ours, theirs] = TARGETS.map(|target| hunt(&programs.join(target), &bugs));
        let (ours, theirs) = (ours?, theirs?);
        table.row(&name, [cell(ours), cell(theirs), times(ours.0 / theirs.0)]);
    }
    Ok(table.to_string())
}

/// Builds the targets, and gives their folder.
fn build() -> Result<PathBuf> {
    let folder = Path::new(PACKAGE).join("fuzz/target");
    let arguments = ["fuzz", "build", "--sanitizer", "none", "--target-dir"];
    output(cargo().current_dir(PACKAGE).args(arguments).arg(&folder))?;
    let mut by_platform = fs::read_dir(folder)?.flatten().map(|it| it.path().join("release"));
    let program = format!("{}{}", TARGETS[0], env::consts::EXE_SUFFIX);
    Ok(by_platform.find(|it| it.join(&program).exists()).ok_or("no fuzz target was built")?)
}

/// The geometric mean of the bugs' median times, and the number of runs that missed their bug.
fn hunt(program: &Path, bugs: &[String]) -> Result<(f64, usize)> {
    let (folder, mut log, mut misses) = (tempfile::tempdir()?, 0.0, 0);
    for bug in bugs {
        let mut seconds = Vec::new();
        for seed in 1..=SEEDS {
            let mut run = Command::new(program);
            run.current_dir(&folder).env("BUG", bug);
            run.args([format!("-seed={seed}"), format!("-max_total_time={MOST_SECONDS}")]);
            let run = run.output()?;
            let found = String::from_utf8(run.stdout)?.trim().parse::<f64>().ok();
            if found.is_none() && !run.status.success() {
                return Err(format!("{bug}: {}", String::from_utf8_lossy(&run.stderr)).into());
            }
            misses += usize::from(found.is_none());
            seconds.push(found.unwrap_or(MOST_SECONDS.into()));
        }
        log += Timing::of(seconds).median.ln();
    }
    Ok(((log / bugs.len() as f64).exp(), misses))
}

fn cell((seconds, misses): (f64, usize)) -> String {
    match misses {
        0 => duration(seconds),
        _ => format!("{}, runs missed: {misses}", duration(seconds)),
    }
}
