//! `HH_STATS` and `HH_OBSERVE`. Each test runs this program again, on some of the `subjects`.

mod lines;
mod statistics;
mod subjects;

use std::env;
use std::process::Command;

/// What the subjects whose names hold `filter` print on standard error, and then on standard output.
fn run(filter: &str, variables: &[(&str, &str)]) -> String {
    let output = Command::new(env::current_exe().unwrap())
        .args([&format!("subjects::{filter}"), "--test-threads=4"])
        .envs([("HH_SEED", "1"), ("HH_PERSIST", "0")])
        .envs(variables.iter().copied())
        .output()
        .unwrap();
    String::from_utf8([output.stderr, output.stdout].concat()).unwrap()
}
