//! A count of the property's calls stands in for the scheduler, so that a race is as rare as wanted.

use hh_runtime::Report;
use hh_runtime::concurrent::Parallel;
use hh_runtime::prelude::*;

use crate::counter::{Command, Count};
use crate::{commands, config, in_turn};

fn can_race(case: &Parallel<Count>) -> bool {
    case.threads().iter().all(|thread| thread.contains(&Command::Increment))
}

/// `races` is told how many calls so far could have raced, and says whether this one does.
fn report(config: Config, races: fn(u32) -> bool) -> Report<Parallel<Count>> {
    let mut chances = 0;
    config.run(any(), |case: Parallel<Count>| {
        let _ = case.run(|_, _| ());
        chances += u32::from(can_race(&case));
        !(can_race(&case) && races(chances))
    })
}

#[test]
fn a_race_that_shows_once_in_ten_runs_shrinks_to_the_fewest_commands() {
    let report = report(config(1), |chances| chances % 10 == 0);
    assert_eq!(commands(report.counterexample().unwrap()), "[] [[Increment], [Increment]]");
    let text = report.to_string();
    assert!(text.contains("may depend on how the threads are scheduled"), "{text}");
    assert!(!text.contains("flaky"), "{text}");
}

#[test]
fn a_race_that_never_recurs_is_kept_and_called_rare() {
    let report = report(config(1), |chances| chances == 5);
    assert!(can_race(report.counterexample().unwrap()));
    let text = report.to_string();
    assert!(text.contains("The failure is rare") && !text.contains("flaky"), "{text}");
}

#[test]
fn passing_cases_run_once() {
    let mut calls = 0;
    config(1).cases(30).check(any(), |case: Parallel<Count>| {
        calls += 1;
        let _ = case.run(|_, _| ());
    });
    assert_eq!(calls, 30);
}

#[test]
fn nothing_is_retried_on_another_scheduler() {
    let calls = |run: fn(&Parallel<Count>)| {
        let mut calls = 0;
        let report = config(1).run(any(), |case| {
            calls += 1;
            run(&case);
            !can_race(&case)
        });
        assert!(report.shrink_calls() > report.shrink_steps(), "no shrink passed");
        calls
    };
    assert_eq!(calls(|case| drop(case.run_on(in_turn, |_, _| ()))), calls(|_| ()));
}

#[test]
fn an_isolated_race_is_retried_too() {
    let report = report(config(1).isolate(true), |chances| chances % 5 == 0);
    assert_eq!(commands(report.counterexample().unwrap()), "[] [[Increment], [Increment]]");
}
