//! The variables that decide on themed cases. Each test runs `subject` in a process of its own.

use std::collections::BTreeMap;
use std::env;
use std::process::Command;

use hh_runtime::gens::{flip, int, lower, string};
use hh_runtime::prelude::*;

use crate::structured::Op;

#[derive(Arbitrary, Debug, PartialEq)]
enum Term {
    Leaf(#[draw(int() -< -5..=500)] i16, #[draw(flip(0.3))] bool),
    Pair(Box<Term>, Option<Box<Term>>),
    Named(#[draw(string(lower()) -< 1..=5)] String, Vec<Term>),
}

type Mixed =
    ((String, String, Vec<u8>), (u64, i128, f64, char), Vec<Op<String>>, BTreeMap<i32, f32>, Term);

#[test]
#[ignore = "the other tests of this file run it"]
fn subject() {
    Config::new().persist(false).check(any(), |value: Mixed| println!("\ncall {value:?}"));
}

/// Whether `subject` passes under these variables, and all that it prints.
fn run(variables: &[(&str, &str)]) -> (bool, String) {
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", "variables::subject", "--ignored", "--nocapture"]);
    let output = command.envs(variables.iter().copied()).output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn calls(variables: &[(&str, &str)]) -> Vec<String> {
    let (passed, text) = run(variables);
    assert!(passed, "{text}");
    text.lines().filter(|line| line.starts_with("call ")).map(String::from).collect()
}

#[test]
fn the_variables_set_the_hunt_and_the_size() {
    let first = |name, value| calls(&[("HH_SEED", "1"), ("HH_CASES", "1"), (name, value)]);
    assert_eq!(first("HH_HUNT", "off"), first("HH_HUNT", "any"));
    assert_ne!(first("HH_HUNT", "off"), first("HH_HUNT", "all"));
    assert!(first("HH_MAX_SIZE", "0")[0].starts_with(r#"call (("", "", [])"#));
    for (name, expected) in [("HH_HUNT", "off, any or all"), ("HH_MAX_SIZE", "a whole number")] {
        let (passed, text) = run(&[(name, "huge")]);
        assert!(!passed && text.contains(&format!("{name} is \"huge\", but must be {expected}")));
    }
}

#[test]
fn shards_and_isolation_run_the_cases_of_the_whole_run() {
    let seeded = [("HH_SEED", "2"), ("HH_CASES", "130")];
    let with = |name, value| calls(&[seeded[0], seeded[1], (name, value)]);
    let (whole, shards) = (calls(&seeded), ["1/2", "2/2"].map(|shard| with("HH_SHARD", shard)));
    assert!((0..130).all(|case| whole[case] == shards[case % 2][case / 2]));
    assert!(with("HH_ISOLATE", "1") == whole);
}
