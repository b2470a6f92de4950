//! Properties for the other tests to observe. They pass by themselves.

use std::thread;
use std::time::Duration;

use hh_runtime::coverage::{collect, label};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};
use hh_runtime::{Opaque, target};

pub const AWKWARD: &str = "\"quoted\" \\ \n\r\u{1b}[31m\u{85}\u{2028}😀";

fn config() -> Config {
    Config::new().seed(1).persist(false)
}

#[test]
fn booleans() {
    config().cases(100).check(any(), |_: (bool, bool)| ());
}

#[test]
fn opaque() {
    config().cases(100).check(gens::int().with(0..5).map(Opaque), |_: Opaque<u8>| ());
}

#[test]
fn discarding() {
    let report = config().cases(50).run(gens::int().with(0..4), |n: u8| assume(n > 0));
    println!("discards: {}", report.discards());
    assert!(report.passed());
}

#[test]
fn slow_generator() {
    let slow = any().map(|_: bool| thread::sleep(Duration::from_millis(1)));
    config().cases(3).check(slow, |()| ());
}

#[test]
fn lengths() {
    let even = gens::vec(any::<bool>()).with(0..=5).filter(|list| list.len() % 2 == 0);
    let cases = gen_proc!(proc () -> do {
        even <- &even;
        words <- any::<Vec<String>>();
        return (even, words)
    });
    config().check(cases, |_| ());
}

#[test]
fn closed_branch() {
    let numbers = gen_proc!(proc limit: u8 -> choose {
        1 => return 0,
        1 if limit > 10 => return 1, // Never taken.
        1 => return 2,
    });
    config().check(numbers.with(5), |_: u8| ());
}

#[derive(Arbitrary, Debug)]
#[expect(dead_code, reason = "only its text is read")]
enum Term {
    #[weight(0)]
    Negated(Box<Term>), // Never drawn.
    Sum(Box<Term>, Box<Term>),
    Zero,
}

#[test]
fn closed_variant() {
    config().check(any(), |_: Term| ());
}

/// It never allows a withdrawal, and after three deposits it allows nothing.
#[derive(Clone, Debug, Default)]
struct Account(u8);

impl Model for Account {
    type Command = bool;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
        gen_proc!(proc _account: &Self -> choose {
            return true,
            return false, // Never allowed.
        })
    }

    fn allows(&self, is_deposit: &bool) -> bool {
        *is_deposit && self.0 < 3
    }

    fn apply(&mut self, _: &bool, _: Handle) {
        self.0 += 1;
    }
}

#[test]
fn closed_command() {
    config().cases(8).check(any(), |_: Steps<Account>| ());
}

#[property(cases = 4, persist = false)]
#[example(7, true)]
fn with_an_example(_number: u8, _flag: bool) {}

#[test]
fn labelled() {
    config().cases(40).check(gens::int().with(0..100), |n: u8| {
        label(AWKWARD);
        collect(n % 2);
        target(n.into());
    });
}

#[test]
fn printing() {
    config().check(any(), |(number, list): (u8, Vec<i8>)| {
        println!("\ncase {number} {list:?}");
        assume(number != 1);
        if list.len() > 40 {
            target(number.into());
        }
    });
}

#[test]
fn failing() {
    let report = config().run(gens::int().with(0..200), |n: u8| assert!(n < 198, "{AWKWARD}"));
    assert_eq!(report.counterexample(), Some(&198));
}

#[test]
fn nested() {
    config().cases(3).check(any(), |_: bool| config().cases(7).check(any(), |_: bool| ()));
}

#[test]
fn threaded() {
    let long = gens::vec(any::<u64>()).with(1000);
    config().cases(60).threads(3).check(long, |_| ());
}

#[test]
fn isolated() {
    config().cases(5).check(any(), |_: bool| ());
    config().cases(9).isolate(true).check(any(), |_: Vec<u8>| ());
}
