//! A strategy's failure outlives its process.

use std::path::Path;
use std::process::{self, Command};
use std::{env, fs};

use hh_runtime::prelude::*;
use proptest::strategy::Strategy;

const PACKAGE: &str = "SCRATCH_PACKAGE";

/// Runs this test again in a package at `folder`, and gives the report that it prints.
fn report_in(folder: &Path, variables: &[(&str, &str)]) -> String {
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", "saving::a_failure_is_saved_and_replayed", "--nocapture"])
        .envs([(PACKAGE, folder), ("CARGO_MANIFEST_DIR", folder)])
        .envs(variables.iter().copied())
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_failure_is_saved_and_replayed() {
    if env::var_os(PACKAGE).is_some() {
        // The second number never shrinks, so only the same draw gives it again.
        let pairs = gens::from_strategy((0..1000, proptest::num::u64::ANY.no_shrink()));
        return println!("{}", Config::new().run(pairs, |(n, _)| n < 321));
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("bridge-{}", process::id()));
    fs::create_dir_all(&folder).unwrap();
    let first = report_in(&folder, &[]);
    let saved = report_in(&folder, &[("PROPTEST_RNG_SEED", "7"), ("PROPTEST_CASES", "1")]);
    fs::remove_dir_all(&folder).unwrap();

    let value = first.lines().find(|line| line.contains("(321, ")).expect(&first);
    assert!(saved.contains("again on a saved case") && saved.contains(value), "{saved}");
    let token = first.split_whitespace().find_map(|word| word.strip_prefix("HH_REPLAY="));
    let replayed = report_in(&folder, &[("HH_REPLAY", token.expect(&first)), ("HH_PERSIST", "0")]);
    assert!(replayed.contains("the replayed case") && replayed.contains(value), "{replayed}");
}
