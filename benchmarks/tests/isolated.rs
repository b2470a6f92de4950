//! The tests that the `isolation` table times. Both libraries start a child by a test's name, so these
//! have to be in a test binary. Each that finds a failure prints the smallest case.

use std::env;
use std::hint::black_box;
use std::time::Duration;

const TIMEOUT: Duration = Duration::from_millis(100);
const SYMBOLS: [char; 3] = ['a', '(', ')'];
const LONGEST_TEXT: usize = 100;

fn variable(name: &str) -> u64 {
    env::var(name).expect("the benchmark sets it").parse().expect("it is a number")
}

/// A parser whose 16th level of nesting overflows a test's stack of 2 MiB.
fn parse(text: &mut &[char]) {
    #[inline(never)]
    fn group(text: &mut &[char]) {
        let frame = [0_u8; 128 << 10];
        black_box(&frame);
        parse(text);
        black_box(&frame);
    }
    while let Some(&symbol) = text.split_off_first() {
        match symbol {
            '(' => group(text),
            ')' => return,
            _ => {}
        }
    }
}

/// A text is mostly opening brackets, so that some nest deeply enough.
fn symbol(index: usize) -> char {
    *SYMBOLS.get(index).unwrap_or(&'(')
}

fn hang_above_ten(n: u32) {
    while black_box(n) > 10 {}
}

mod hh {
    use hh_runtime::prelude::*;

    use super::*;

    fn config() -> Config {
        let config = Config::new().cases(variable("CASES")).seed(variable("SEED"));
        config.persist(false).isolate(variable("ISOLATE") == 1)
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn passing() {
        config().check(gens::int::<u32>().with(..), |n| assert!(black_box(n).count_ones() <= 32));
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn overflow() {
        let texts = gens::vec(gens::int().with(0..5).map(symbol)).with(0..=LONGEST_TEXT);
        let report = config().run(texts, |text| parse(&mut &*text));
        println!("smallest: {}", report.counterexample().expect("it fails").len());
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn hang() {
        let report = config().timeout(TIMEOUT).run(gens::int().with(0..1_000), hang_above_ten);
        println!("smallest: {}", report.counterexample().expect("it fails"));
    }
}

#[cfg(feature = "proptest")]
mod proptest {
    use ::proptest::prelude::*;
    use ::proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

    use super::*;

    /// Runs the test `name`, and gives its smallest failure.
    fn run<S: Strategy>(
        name: &'static str,
        timeout: Duration,
        strategy: S,
        property: fn(S::Value),
    ) -> Option<S::Value> {
        let mut runner = TestRunner::new(Config {
            cases: variable("CASES") as u32,
            rng_seed: RngSeed::Fixed(variable("SEED")),
            failure_persistence: None,
            fork: variable("ISOLATE") == 1,
            timeout: timeout.as_millis() as u32,
            test_name: Some(name),
            ..Config::default()
        });
        let result = runner.run(&strategy, |value| {
            property(value);
            Ok(())
        });
        match result {
            Ok(()) => None,
            Err(TestError::Fail(_, value)) => Some(value),
            Err(TestError::Abort(reason)) => panic!("{reason}"),
        }
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn passing() {
        let property = |n: u32| assert!(black_box(n).count_ones() <= 32);
        assert_eq!(
            run("isolated::proptest::passing", Duration::ZERO, any::<u32>(), property),
            None
        );
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn overflow() {
        let texts = prop::collection::vec((0..5_usize).prop_map(symbol), 0..=LONGEST_TEXT);
        let name = "isolated::proptest::overflow";
        let smallest = run(name, Duration::ZERO, texts, |text| parse(&mut &*text));
        println!("smallest: {}", smallest.expect("it fails").len());
    }

    #[test]
    #[ignore = "run by the benchmark"]
    fn hang() {
        let smallest = run("isolated::proptest::hang", TIMEOUT, 0..1_000_u32, hang_above_ten);
        println!("smallest: {}", smallest.expect("it fails"));
    }
}
