use hh_runtime::concurrent::{Parallel, parallel};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model};

use crate::counter::Count;
use crate::drawing::assert_valid;
use crate::files::{Command, Files};
use crate::on_shuttle::{counts_every_increment, racy_increment, sound_increment};
use crate::{commands, config};

#[test]
fn under_shuttle_a_lost_update_ends_on_two_increments() {
    for seed in 0..10 {
        let cases = parallel().with((0..=5, 2..=4, 0..=4, Count(0)));
        let report = config(seed).run(cases, |case| counts_every_increment(case, racy_increment));
        let smallest = commands(report.counterexample().unwrap());
        assert_eq!(smallest, "[] [[Increment], [Increment]]", "{report}");
        assert!(report.to_string().contains("no order of the commands fits"), "{report}");
    }
}

#[test]
fn under_shuttle_a_sound_counter_passes() {
    config(1).cases(50).check(any(), |case| counts_every_increment(case, sound_increment));
}

#[test]
fn shrinking_keeps_every_interleaving_valid() {
    let written = |thread: &[Command]| -> Vec<_> {
        let file = |command: &Command| match command {
            Command::Write(file, _) => Some(*file),
            _ => None,
        };
        thread.iter().filter_map(file).collect()
    };
    for seed in 0..10 {
        let mut tried = Vec::new();
        let report = config(seed).run(any(), |case: Parallel<Files>| {
            let (first, second) = (written(&case.threads()[0]), written(&case.threads()[1]));
            tried.push(case);
            !first.iter().any(|file| second.contains(file))
        });
        tried.iter().for_each(assert_valid);
        let smallest = commands(report.counterexample().unwrap());
        assert_eq!(smallest, "[Open] [[Write(#1, 0)], [Write(#1, 0)]]", "{report}");
    }
}

/// It lacks the precondition that there is something to take.
#[derive(Clone, Debug, PartialEq)]
struct Stock(u8);

impl Model for Stock {
    type Command = ();

    fn commands() -> impl for<'a> Gen<&'a Self, Output = ()> {
        gen_proc!(proc _stock: &Self -> return ())
    }

    fn apply(&mut self, (): &(), _: Handle) {
        self.0 = self.0.checked_sub(1).expect("out of stock");
    }
}

#[test]
fn a_panic_in_the_model_is_shrunk() {
    // It comes in the prefix, and then only when the threads' commands are put together.
    for (prefix, each) in [(9, 0), (0, 3)] {
        let report = config(1).run(parallel().with((0..=prefix, 2, 0..=each, Stock(3))), |_| ());
        let case = report.counterexample().unwrap_or_else(|| panic!("{report}"));
        assert_eq!(case.prefix().len() + case.threads().concat().len(), 4, "{report}");
        assert!(report.to_string().contains("out of stock"), "{report}");
    }
}
