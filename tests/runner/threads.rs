//! Running on several threads.

use std::collections::HashSet;
use std::rc::Rc;
use std::sync::{Barrier, Mutex};
use std::thread;

use hh_runtime::coverage::{collect, cover};
use hh_runtime::prelude::*;

use crate::{below, config};

#[test]
fn the_counterexample_is_that_of_one_thread() {
    for seed in 0..30 {
        let config = config().seed(seed).cases(100_000).shrinking(Shrinking::Off);
        let property = |n: u32| {
            assume(n % 16 != 1);
            !n.is_multiple_of(2_000)
        };
        let alone = config.run(below(u32::MAX), property);
        let together = config.threads(4).run(below(u32::MAX), property);
        assert!(alone.counterexample().is_some());
        assert_eq!(together.counterexample(), alone.counterexample());
        assert_eq!(together.cases(), alone.cases());
    }
}

#[test]
fn every_case_is_run_once() {
    let run = |threads| {
        let values = Mutex::new(Vec::new());
        config().cases(5_000).threads(threads).check(below(u32::MAX).map(Rc::new), |n| {
            assume(!n.is_multiple_of(3));
            values.lock().unwrap().push(*n);
        });
        let mut values = values.into_inner().unwrap();
        values.sort();
        values
    };
    assert_eq!(run(1).len(), 5_000);
    assert_eq!(run(3), run(1));
}

#[test]
fn the_threads_run_at_once() {
    let (seen, all_started) = (Mutex::new(HashSet::new()), Barrier::new(3));
    config().threads(3).check(below(9), |_| {
        let is_new = seen.lock().unwrap().insert(thread::current().id());
        if is_new {
            all_started.wait();
        }
    });
    assert_eq!(seen.into_inner().unwrap().len(), 3);
}

#[test]
fn coverage_adds_up_over_threads() {
    let run = |threads| {
        let report = config().threads(threads).run(below(4), |n| {
            collect(n);
            cover(25, "zero", n == 0);
        });
        report.to_string()
    };
    assert_eq!(run(4), run(1));
}
