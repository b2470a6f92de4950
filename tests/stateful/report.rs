//! The numbered trace.

use hh_runtime::note;
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Steps, steps};

use crate::config;
use crate::files::against_a_hasty_close;
use crate::queue::{Queue, against_a_stack};

pub fn notes(report: impl ToString) -> Vec<String> {
    let text = report.to_string();
    let (_, notes) = text.split_once("Notes:\n").unwrap_or_else(|| panic!("no notes in {text}"));
    notes.lines().map_while(|line| line.strip_prefix("    ")).map(String::from).collect()
}

#[test]
fn the_step_that_panics_is_marked() {
    let mark = "^^ step 3 of 3 failed; the model before it: Queue([0, 1])";
    let report = config(1).run(any(), against_a_stack);
    assert_eq!(notes(report), ["1. Push(0)", "2. Push(1)", "3. Pop", mark]);
}

#[test]
fn each_command_appears_once() {
    let report = config(1).run(any(), against_a_stack).to_string();
    assert!(report.contains("commands: [<steps 1 to 3 below>] }"), "{report}");
    assert_eq!(report.matches("Push(1)").count(), 1, "{report}");

    let five = steps().with((5, Queue::default()));
    let report = config(1).run(five, |steps| steps.into_iter().nth(1).is_none()).to_string();
    assert_eq!(report.matches("Push(").count() + report.matches("Pop").count(), 5, "{report}");
}

#[test]
fn the_step_that_returns_an_error_is_marked() {
    let notes = notes(config(1).run(any(), against_a_hasty_close));
    assert_eq!(notes[3], "4. Write(#2)");
    assert!(notes[4].starts_with("^^ step 4 of 4 failed"), "{notes:?}");
}

#[test]
fn it_is_marked_with_no_shrinking_and_with_too_little() {
    for config in [config(1).shrinking(Shrinking::Off), config(1).max_shrink_calls(1)] {
        let report = config.run(steps().with((40, Queue::default())), |steps: Steps<Queue>| {
            steps.into_iter().enumerate().all(|(index, _)| index != 6)
        });
        let notes = notes(report);
        assert_eq!(notes.len(), 8);
        assert!(notes[6].starts_with(" 7. P"), "{notes:?}");
        assert!(notes[7].starts_with("^^^ step 7 of 40 failed"), "{notes:?}");
    }
}

#[test]
fn a_failure_after_the_loop_blames_no_step() {
    let report = config(1).run(any(), |steps: Steps<Queue>| {
        let mut held = 0;
        for step in steps {
            held = step.after.0.len();
            note(|| format!("   holds {held}"));
        }
        held < 2
    });
    let expected = [
        "1. Push(0)",
        "   holds 1",
        "2. Push(0)",
        "   holds 2",
        "The failure came after the last step was taken.",
    ];
    assert_eq!(notes(report), expected);
}
