//! Which sequences are drawn, and what a step holds.

use std::collections::VecDeque;

use hh_runtime::dist;
use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Step, Steps, steps};

use crate::config;
use crate::queue::{Command, Queue};

fn assert_models_follow(step: &Step<Queue>, real: &mut VecDeque<u8>) {
    assert_eq!(step.before.0, *real);
    match step.command {
        Command::Push(item) => real.push_back(item),
        Command::Pop => assert!(real.pop_front().is_some()),
    }
    assert_eq!(step.after.0, *real);
}

#[test]
fn a_step_has_the_model_before_and_after_it() {
    let from_any_queue = gen_proc!(proc () -> do {
        items <- gens::vec_deque(any()) -< 0..=3;
        steps() -< (40, Queue(items))
    });
    config(1).check(from_any_queue, |steps: Steps<Queue>| {
        assert_eq!(steps.commands().len(), 40);
        let (mut real, mut again) = (steps.initial().0.clone(), steps.initial().0.clone());
        steps.clone().into_iter().for_each(|step| assert_models_follow(&step, &mut real));
        let kept: Vec<_> = steps.into_iter().collect();
        kept.iter().for_each(|step| assert_models_follow(step, &mut again));
    });
}

/// Allows as many more steps as it holds. It says so by its precondition, or else by discarding.
#[derive(Clone, Debug)]
struct Fuse<const DISCARDS: bool>(u8);

impl<const DISCARDS: bool> Model for Fuse<DISCARDS> {
    type Command = bool;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = bool> {
        gen_proc!(proc fuse: &Self -> do {
            burns <- gens::boolean();
            if DISCARDS && (fuse.0 == 0 || !burns) { gens::discard() -< () } else { return burns }
        })
    }

    fn allows(&self, burns: &bool) -> bool {
        DISCARDS || (self.0 > 0 && *burns)
    }

    fn apply(&mut self, _: &bool, _: Handle) {
        self.0 -= 1;
    }
}

fn assert_ends_early(fuse: impl Model<Command = bool>) {
    let (sequences, mut longest) = (steps().with((0..=20, fuse)), 0);
    config(1).cases(50).check(&sequences, |steps| longest = longest.max(steps.commands().len()));
    assert_eq!(longest, 3);
    // The report's value is made again from the stored case, steps that were left out and all.
    for shrinking in [Shrinking::Off, Shrinking::Search, Shrinking::Tree] {
        let report = config(2).shrinking(shrinking).run(&sequences, |s| s.commands().len() < 3);
        assert!(report.counterexample().unwrap().commands().eq(&[true; 3]), "{report}");
    }
}

#[test]
fn a_sequence_ends_where_nothing_is_allowed() {
    assert_ends_early(Fuse::<false>(3));
    assert_ends_early(Fuse::<true>(3));
}

#[test]
fn a_model_that_cannot_take_the_steps_does_not_pass() {
    for (lengths, fuse) in [(0..=40, 0), (5..=9, 4)] {
        let report =
            config(1).cases(10).run(steps().with((lengths, Fuse::<false>(fuse))), |_| true);
        let text = report.to_string();
        assert!(!report.passed() && text.contains("gave up"), "{text}");
        assert!(text.contains("`Model::allows` at tests/stateful/drawing.rs"), "{text}");
    }
}

#[derive(Clone, Debug)]
struct Picky(Vec<u8>);

impl Model for Picky {
    type Command = u8;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = u8> {
        gen_proc!(proc picky: &Self -> gens::element() -< &picky.0)
    }

    fn apply(&mut self, picked: &u8, _: Handle) {
        self.0.retain(|item| item != picked);
    }
}

#[test]
fn bad_input_to_a_command_generator_is_an_error() {
    let report = config(1).run(steps().with((3, Picky(vec![1, 2]))), |_| true).to_string();
    assert!(report.contains("there is nothing to pick"), "{report}");
}

#[test]
fn sequences_have_an_exact_distribution() {
    let picks = steps().with((2, Picky(vec![1, 2, 3]))).map(|s| s.commands().copied().collect());
    assert_eq!(dist::exact(&picks, ()).unwrap().probability(&vec![3, 1]), (1, 6));
}
