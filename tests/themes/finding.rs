//! What a run of 256 cases finds, and what it shrinks that to. The seeds are fixed, so a count
//! changes only with the library.

use std::fmt::Debug;

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

use crate::structured::{self, Op, StructuredBug, each_structured_bug};
use crate::{config, drawn, finds};

#[track_caller]
fn assert_found<T: Arbitrary + Debug>(fails: impl Fn(&T) -> bool) {
    let found = finds(Config::new(), any(), fails);
    assert!(found >= 18, "found on {found} of 20 seeds");
}

#[test]
fn each_structured_bug_is_found_on_18_of_20_seeds() {
    fn count<B: StructuredBug<Input: Arbitrary + Debug>>() -> (&'static str, &'static str, usize) {
        (B::INPUT, B::FAILS_ON, finds(Config::new().max_size(B::MAX_SIZE), any(), B::fails))
    }
    let counts = each_structured_bug!(count);
    assert!(counts.iter().all(|&(.., found)| found >= 18), "{counts:#?}");
}

/// The share is over 4.5% and needs to be 4%, eight standard deviations less.
#[test]
fn themed_cases_have_a_like_share_of_edges() {
    let values = drawn(config(1).cases(100_000), any::<i64>());
    for edge in [i64::MIN, 0, i64::MAX] {
        let count = values.iter().filter(|&&value| value == edge).count();
        assert!(count > 4_000, "{edge} came {count} times");
    }
}

#[test]
fn derived_values_reach_100_nodes() {
    #[derive(Arbitrary, Debug, PartialEq)]
    enum Expr {
        Number(i32),
        Name(String),
        Add(Box<Expr>, Box<Expr>),
    }
    #[derive(Arbitrary, Debug, PartialEq)]
    struct Branch(Option<Box<Branch>>, Option<Box<Branch>>);

    assert_found(|expr: &Expr| format!("{expr:?}").matches("Add(").count() >= 50);
    assert_found(|tree: &Branch| format!("{tree:?}").matches("Branch").count() >= 60);
}

#[derive(Clone, Debug, Default)]
struct Stack(usize);

impl Model for Stack {
    /// Whether it pushes, or else pops.
    type Command = bool;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
        gen_proc!(proc _stack: &Self -> choose { 1 => return true, 2 => return false })
    }

    fn allows(&self, pushes: &bool) -> bool {
        *pushes || self.0 > 0
    }

    fn apply(&mut self, pushes: &bool, _: Handle) {
        self.0 = if *pushes { self.0 + 1 } else { self.0 - 1 };
    }
}

#[test]
fn a_state_machine_is_driven_far_from_its_start() {
    let is_deep = |steps: &Steps<Stack>| steps.clone().into_iter().any(|step| step.after.0 >= 30);
    assert!(finds(Config::new(), any(), is_deep) >= 18);
    assert_eq!(finds(Config::new().hunt(Hunt::Off), any(), is_deep), 0);
}

#[test]
fn a_themed_case_shrinks_like_any_other() {
    fn smallest<B: StructuredBug<Input: Arbitrary + Debug + Clone>>(seed: u64) -> B::Input {
        config(seed).run(any(), |input| !B::fails(&input)).counterexample().unwrap().clone()
    }
    let key = || String::from("aa");
    for seed in 0..3 {
        assert_eq!(smallest::<structured::EqualLists>(seed), (vec![0; 4], vec![0; 4]));
        assert_eq!(smallest::<structured::ManyPuts>(seed), vec![Op::Put(0); 30]);
        assert_eq!(smallest::<structured::LineEnd>(seed), "\r\n");
        let reused = [Op::Put(key()), Op::Take(key()), Op::Look(key())];
        assert_eq!(smallest::<structured::ReusedKey>(seed), reused);
    }
}

#[test]
fn an_echo_shrinks_apart_from_its_twin() {
    for shrinking in [Shrinking::Search, Shrinking::Tree] {
        // Once an equal pair has failed, the property is about the second list alone.
        let mut has_failed = false;
        let report = config(1).shrinking(shrinking).run(any(), |(a, b): (Vec<u8>, Vec<u8>)| {
            has_failed |= a == b && a.len() > 5;
            !has_failed || b.len() < 3
        });
        assert_eq!(report.counterexample(), Some(&(vec![], vec![0; 3])), "{shrinking:?}");
    }
}
