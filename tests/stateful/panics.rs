//! A model that panics while a sequence is drawn.

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps, steps};

use crate::config;
use crate::report::notes;

/// Where a [`Fragile`] model panics, once it has taken two commands.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Flaw {
    Allows,
    Commands,
    InsideAList,
}

#[derive(Clone, Debug)]
struct Fragile(Flaw, u8);

impl Fragile {
    fn touch_in_list(&self) {
        self.touch(Flaw::InsideAList);
    }

    fn touch(&self, flaw: Flaw) {
        assert!(self.0 != flaw || self.1 < 2, "broken");
    }
}

impl Model for Fragile {
    type Command = u8;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = u8> {
        gen_proc!(proc model: &Self -> do {
            number <- gens::int() -< 0..100;
            _ <- gens::vec(arrow::arr(Self::touch_in_list)) -< (1..=2, model);
            let () = model.touch(Flaw::Commands);
            return number
        })
    }

    fn allows(&self, command: &u8) -> bool {
        if *command >= 50 {
            self.touch(Flaw::Allows);
        }
        true
    }

    fn apply(&mut self, _: &u8, _: Handle) {
        self.1 += 1;
    }
}

fn report(flaw: Flaw, seed: u64) -> String {
    let sequences = steps().with((0..=30, Fragile(flaw, 0)));
    config(seed).run(sequences, |_: Steps<Fragile>| ()).to_string()
}

#[test]
fn a_panic_in_allows_is_shrunk_and_its_command_is_marked() {
    for seed in 0..5 {
        let expected = [
            "1. 0",
            "2. 0",
            "3. 50",
            "^^ step 3 of 3 failed; the model before it: Fragile(Allows, 2)",
            "`Model::allows` panicked, before any system ran.",
        ];
        assert_eq!(notes(report(Flaw::Allows, seed)), expected);
    }
}

#[test]
fn a_panic_in_commands_is_shrunk() {
    for seed in 0..5 {
        let expected = ["1. 0", "2. 0", "The panic came while the next step was being drawn."];
        assert_eq!(notes(report(Flaw::Commands, seed)), expected);
    }
}

#[test]
fn a_panic_that_leaves_a_list_open_is_the_generators() {
    let report = report(Flaw::InsideAList, 1);
    assert!(report.contains("Its generator panicked") && report.contains("broken"), "{report}");
    assert_eq!(notes(report).len(), 3);
}
