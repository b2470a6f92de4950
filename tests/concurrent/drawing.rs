use std::collections::BTreeSet;
use std::sync::Mutex;

use hh_runtime::concurrent::{Parallel, parallel};
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model};

use crate::counter::Count;
use crate::files::{Command, Files};
use crate::{config, in_turn};

/// Goes through every interleaving, with no pruning.
pub fn assert_valid(case: &Parallel<Files>) {
    fn interleave(model: &Files, threads: &[&[(Command, Handle)]]) {
        for (index, thread) in threads.iter().enumerate() {
            if let [(command, handle), rest @ ..] = thread {
                assert!(model.allows(command), "{command:?} in {model:?}");
                let (mut model, mut threads) = (model.clone(), threads.to_vec());
                model.apply(command, *handle);
                threads[index] = rest;
                interleave(&model, &threads);
            }
        }
    }

    let calls = Mutex::new(Vec::new());
    let _ = case.run_on(in_turn, |command, handle| {
        calls.lock().unwrap().push((command.clone(), handle));
    });
    let calls = calls.into_inner().unwrap();
    let (prefix, mut rest) = calls.split_at(case.prefix().len());
    let mut model = case.initial().clone();
    for (command, handle) in prefix {
        assert!(model.allows(command));
        model.apply(command, *handle);
    }
    let split = |thread: &Vec<Command>| rest.split_off(..thread.len()).unwrap();
    interleave(&model, &case.threads().iter().map(split).collect::<Vec<_>>());
}

#[test]
fn every_interleaving_meets_every_precondition() {
    let mut sharing = 0;
    config(1).check(parallel().with((0..=4, 2..=3, 0..=3, Files::default())), |case| {
        assert_valid(&case);
        let file = |thread: &[Command]| match thread.first() {
            Some(Command::Write(file, _)) => Some(*file),
            _ => None,
        };
        let (first, second) = (file(&case.threads()[0]), file(&case.threads()[1]));
        sharing += usize::from(first.is_some() && first == second);
    });
    assert!(sharing > 0, "no two threads wrote to one file");
}

#[test]
fn the_input_gives_the_lengths_and_the_initial_model() {
    let mut seen = [BTreeSet::new(), BTreeSet::new(), BTreeSet::new()];
    config(1).check(parallel().with((1..=2, 2..=4, 3..=4, Count(7))), |case| {
        seen[0].insert(case.prefix().len());
        seen[1].insert(case.threads().len());
        seen[2].extend(case.threads().iter().map(Vec::len));
        *case.initial() == Count(7)
    });
    assert_eq!(format!("{seen:?}"), "[{1, 2}, {2, 3, 4}, {3, 4}]");
}

#[test]
fn a_thread_that_cannot_have_its_least_length_discards_the_case() {
    // Each of four threads would have to open a file.
    let report = config(1).cases(5).run(parallel().with((0, 4, 1, Files::default())), |_| ());
    let text = report.to_string();
    assert!(text.contains("gave up") && text.contains("`Model::allows` at tests"), "{text}");
}

#[test]
fn fewer_than_two_threads_are_refused() {
    let text = config(1).run(parallel().with((0, 1..=3, 1, Count(0))), |_| ()).to_string();
    assert!(text.contains("`concurrent::parallel` at tests"), "{text}");
    assert!(text.contains("it needs at least 2 threads, but may draw 1"), "{text}");
}

/// Every order of its commands leaves it in another state.
#[derive(Clone, Debug, PartialEq)]
struct Journal(Vec<Handle>);

impl Model for Journal {
    type Command = ();

    fn commands() -> impl for<'a> Gen<&'a Self, Output = ()> {
        gen_proc!(proc _journal: &Self -> return ())
    }

    fn apply(&mut self, (): &(), result: Handle) {
        self.0.push(result);
    }
}

#[test]
fn too_many_interleavings_are_an_error_unless_they_meet() {
    assert!(config(1).cases(1).run(parallel().with((0, 3, 8, Count(0))), |_| ()).passed());
    let text = config(1).run(parallel().with((0, 3, 8, Journal(vec![]))), |_| ()).to_string();
    assert!(text.contains("could not be tested"), "{text}");
    assert!(text.contains("limit of 100000 states of the model. Draw fewer threads"), "{text}");
}
