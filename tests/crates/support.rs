//! Ways to look at a type's generator.

use std::fmt::Debug;
use std::process::Command;
use std::{env, fs, thread};

use hh_runtime::prelude::*;

/// An edge's name, and the test for it.
pub type Edge<'e, T> = (&'e str, &'e dyn Fn(&T) -> bool);

/// Asserts that each edge is among 2,000 values of `g`.
#[track_caller]
pub fn assert_meets<T>(g: impl Gen<Output = T>, edges: &[Edge<'_, T>]) {
    let values = gens::vec(g).sample(1, 99, 2_000).expect("nothing is discarded");
    for (name, is_edge) in edges {
        assert!(values.iter().any(is_edge), "no value is {name}");
    }
}

/// Asserts that on several seeds, the values of `g` that `fail` shrink to one that prints as `expected`.
#[track_caller]
pub fn assert_shrinks<T: Debug>(
    g: impl Gen<Output = T>,
    fails: impl Fn(&T) -> bool,
    expected: &str,
) {
    for seed in 0..8 {
        let report = Config::new().seed(seed).cases(2_000).persist(false).run(&g, |x| !fails(&x));
        let found = report.counterexample().map(|value| format!("{value:?}"));
        assert_eq!(found.as_deref(), Some(expected), "seed {seed}");
    }
}

/// Asserts that the simplest `T` prints as `expected`. It starts from large values, which size 0 lacks.
#[track_caller]
pub fn assert_simplest<T: Arbitrary + Debug>(expected: &str) {
    assert_shrinks(gens::scale(any::<T>(), |_| 99), |_| true, expected);
}

/// Asserts that each token in `golden/NAME.txt` gives the value in the comment above it.
///
/// Those are promised for good. The calling test runs itself again for each.
#[track_caller]
pub fn assert_golden<T: Debug>(name: &str, g: impl Gen<Output = T>) {
    if env::var_os("HH_REPLAY").is_some() {
        return Config::new().persist(false).check(g, |value| println!("<{value:?}>"));
    }
    let path = format!("{}/tests/crates/golden/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let golden = fs::read_to_string(path).unwrap();
    let lines: Vec<&str> = golden.lines().collect();
    assert!(lines.len() >= 6);
    for entry in lines.chunks(2) {
        let (value, token) = (entry[0].strip_prefix("# value = ").unwrap(), entry[1]);
        let output = Command::new(env::current_exe().unwrap())
            .args(["--exact", thread::current().name().unwrap(), "--nocapture"])
            .env("HH_REPLAY", token)
            .output()
            .unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        assert!(printed.contains(&format!("<{value}>\n")), "{token} gave {printed}");
    }
}
