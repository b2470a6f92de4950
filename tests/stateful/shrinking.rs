//! How sequences shrink.

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Steps, steps};

use crate::config;
use crate::files::{self, Files};
use crate::queue::Command::{Pop, Push};
use crate::queue::{Queue, against_a_stack};

#[test]
fn forty_steps_that_fail_at_the_second_end_as_two_in_a_few_calls() {
    for seed in 0..20 {
        let mut lens = Vec::new();
        let sequences = steps().with((0..=40, Queue::default()));
        let mut has_failed = false;
        let report = config(seed).cases(10_000).run(sequences, |steps: Steps<Queue>| {
            let len = steps.commands().len();
            if !has_failed && len < 40 {
                return true;
            }
            let fails = steps.into_iter().take(2).any(|step| step.command == Pop);
            has_failed |= fails;
            lens.extend(has_failed.then_some(len));
            !fails
        });
        assert!(report.counterexample().unwrap().commands().eq(&[Push(0), Pop]), "{report}");
        // The failure is confirmed, and the very next call has no step after the failing one.
        assert_eq!(lens[..3], [40, 40, 2]);
        assert!(report.shrink_calls() <= 12, "{} calls", report.shrink_calls());
    }
}

#[test]
fn steps_are_deleted_and_simplified() {
    for seed in 0..20 {
        let report = config(seed).run(steps().with((0..=60, Queue::default())), against_a_stack);
        let smallest = report.counterexample().unwrap();
        assert!(smallest.commands().eq(&[Push(0), Push(1), Pop]), "{report}");
        assert!(report.shrink_calls() <= 80, "{} calls", report.shrink_calls());
    }
}

#[test]
fn no_candidate_breaks_a_precondition() {
    for (seed, shrinking) in (0..10).flat_map(|n| [(n, Shrinking::Search), (n, Shrinking::Tree)]) {
        let mut least_held = 0;
        let sequences = steps().with((0..=30, Queue::default()));
        let report = config(seed).shrinking(shrinking).run(sequences, |steps: Steps<Queue>| {
            let (mut held, mut pops) = (0, 0);
            for command in steps.commands() {
                (held, pops) =
                    if *command == Pop { (held - 1, pops + 1) } else { (held + 1, pops) };
                least_held = least_held.min(held);
            }
            pops < 3
        });
        assert_eq!(least_held, 0);
        assert_eq!(report.counterexample().unwrap().commands().len(), 6, "{report}");
        assert!(!report.to_string().contains("flaky"), "{report}");
    }
}

#[test]
fn a_case_with_steps_left_out_is_reported_as_it_ran() {
    let mut left_out = 0;
    for (seed, calls) in (0..8).flat_map(|seed| (1..12).map(move |calls| (seed, calls))) {
        let sequences = steps().with((0..=30, Queue::default()));
        let mut seen = Vec::new();
        let report = config(seed).max_shrink_calls(calls).run(sequences, |steps: Steps<Queue>| {
            let commands: Vec<_> = steps.commands().copied().collect();
            let fails =
                commands.iter().filter(|command| matches!(command, Push(80..))).count() >= 2;
            if fails {
                seen.push(commands);
            }
            !fails
        });
        // The last call is on the case as it was stored, and the one before as it was found.
        let [.., found, stored] = &seen[..] else { panic!("{report}") };
        assert_eq!(found, stored);
        assert!(report.counterexample().unwrap().commands().eq(found), "{report}");
        // Deleting an empty slot is the one improvement that leaves the commands as they were.
        left_out += seen.windows(2).filter(|pair| pair[0] == pair[1]).count().saturating_sub(2);
    }
    assert!(left_out > 0, "no candidate had a step left out");
}

#[test]
fn the_least_length_is_kept() {
    let report = config(1).run(steps().with((8..=30, Queue::default())), against_a_stack);
    assert_eq!(report.counterexample().unwrap().commands().len(), 8, "{report}");
}

#[test]
fn handles_keep_to_their_steps() {
    for seed in 0..20 {
        let sequences = steps().with((0..=60, Files::default()));
        let report = config(seed).run(sequences, files::against_a_hasty_close);
        let commands: Vec<_> = report.counterexample().unwrap().commands().collect();
        assert_eq!(format!("{commands:?}"), "[Open, Open, Close(#1), Write(#2)]", "{report}");
        assert!(!report.to_string().contains("the handle is live"), "{report}");
        assert!(report.shrink_calls() <= 100, "{} calls", report.shrink_calls());
    }
}
