use std::sync::Barrier;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::thread;

use hh_runtime::concurrent::{Parallel, parallel};
use hh_runtime::prelude::*;

use crate::counter::{Command, Count, fits};
use crate::{commands, config, in_turn};

/// The case of two threads with one command each, whose text is `wanted`.
fn case(prefix: usize, wanted: &str) -> Parallel<Count> {
    let cases = (0..1000).filter_map(|seed| parallel().sample(seed, 99, (prefix, 2, 1, Count(0))));
    cases.into_iter().find(|case| commands(case) == wanted).unwrap()
}

fn report(property: impl Fn()) -> String {
    config(1).cases(1).run(gen_proc!(proc () -> return ()), |()| property()).to_string()
}

#[property]
fn a_sound_counter_never_fails(case: Parallel<Count>) {
    let counter = AtomicU32::new(0);
    let history = case.run(|command, _| match command {
        Command::Read => counter.load(SeqCst),
        Command::Increment => counter.fetch_add(1, SeqCst) + 1,
    });
    history.assert_linearisable(fits);
}

#[test]
fn a_lost_update_is_shown_with_the_threads_side_by_side() {
    let case = case(1, "[Increment] [[Increment], [Increment]]");
    let text = report(|| {
        // The second thread runs between the load and the store of the first.
        let (counter, turn) = (AtomicU32::new(0), Barrier::new(2));
        let spawn = |mut jobs: Vec<Box<dyn FnOnce() + Send + '_>>| {
            let (second, first) = (jobs.pop().unwrap(), jobs.pop().unwrap());
            thread::scope(|scope| {
                scope.spawn(first);
                turn.wait();
                second();
                turn.wait();
            });
        };
        let history = case.run_on(spawn, |_, handle| {
            let count = counter.load(SeqCst) + 1;
            if format!("{handle:?}") == "#2" {
                turn.wait();
                turn.wait();
            }
            counter.store(count, SeqCst);
            count
        });
        history.assert_linearisable(fits);
    });
    let expected = "
    no order of the commands fits their results

    Before the threads:
    #1 Increment -> 1

    Thread 1     | Thread 2
    #2 Increment |
     :           | #3 Increment -> 2
     -> 2        |

    The best order explains 2 of 3 results, and leaves the model as Count(2).
    Next would come #2, whose result does not fit.";
    assert!(text.contains(expected) && text.contains("It panicked at tests"), "{text}");
}

#[test]
fn a_stale_read_fits_only_if_it_overlaps_the_increment() {
    let case = case(0, "[] [[Increment], [Read]]");
    let stale = |command: &Command| u32::from(*command == Command::Increment);

    let both_started = Barrier::new(2);
    let overlapping = case.run(|command, _| {
        both_started.wait();
        stale(command)
    });
    overlapping.assert_linearisable(fits);

    let text = report(|| case.run_on(in_turn, |it, _| stale(it)).assert_linearisable(fits));
    assert!(text.contains("Next would come #2, whose result does not fit"), "{text}");
}

#[test]
fn a_panic_on_a_thread_is_reported_with_its_place_and_the_history() {
    let case = case(0, "[] [[Increment], [Read]]");
    let text = report(|| drop(case.run(|command, _| assert!(*command != Command::Read, "unread"))));
    assert!(text.contains("thread 2 panicked at tests") && text.contains("unread"), "{text}");
    assert!(text.contains("| #2 Read panicked") && text.contains("#1 Increment"), "{text}");
}

#[test]
fn a_command_can_discard_the_case() {
    let case = case(0, "[] [[Increment], [Read]]");
    let text = report(|| drop(case.run(|command, _| assume(*command != Command::Read))));
    assert!(text.contains("gave up"), "{text}");
}

#[test]
fn a_long_result_is_wrapped_in_its_column() {
    let case = case(0, "[] [[Read], [Read]]");
    let history = case.run_on(in_turn, |_, _| "é".repeat(40));
    let (first, rest) = ("é".repeat(32), "é".repeat(8));
    let expected = [
        format!("{:44} | Thread 2", "Thread 1"),
        format!("#1 Read -> \"{first} |"),
        format!("{:44} |", format!("{rest}\"")),
        format!("{:44} | #2 Read -> \"{first}", ""),
        format!("{:44} | {rest}\"", ""),
    ];
    assert_eq!(format!("{history:?}"), expected.join("\n"));
}

#[test]
#[should_panic = "the `spawn` given to `run_on` returned before thread 1 had finished"]
fn a_spawn_that_skips_a_job_is_refused() {
    let _ = case(0, "[] [[Read], [Read]]").run_on(|jobs| drop(jobs), |_, _| 0);
}
