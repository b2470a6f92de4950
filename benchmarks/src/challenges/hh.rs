//! The problems in hh, with the test suite's generators.

use std::fmt::Debug;

use hh_runtime::Gen;

use super::Outcome;
use crate::problems::further::each_further;
use crate::problems::generators::each_challenge;
use crate::problems::{Problem, Visitor};
use crate::runners::Plan;
use crate::runners::hh::{config, holds};
use crate::runners::watch::{watch, watched};

struct Runs {
    plan: Plan,
    outcomes: Vec<Outcome>,
}

impl Visitor for Runs {
    fn visit<T: Debug>(&mut self, problem: &Problem<T>, generator: impl Gen<Output = T>) {
        let property = |value| holds(watched((problem.verdict)(&value)));
        let (report, failure) = watch(|| config(self.plan).run(generator, property));
        self.outcomes.push(Outcome::of(problem, report.counterexample(), failure));
    }
}

fn outcomes(plan: Plan, each: fn(&mut Runs)) -> Vec<Outcome> {
    let mut runs = Runs { plan, outcomes: Vec::new() };
    each(&mut runs);
    runs.outcomes
}

pub fn challenges(plan: Plan) -> Vec<Outcome> {
    outcomes(plan, each_challenge)
}

pub fn further(plan: Plan) -> Vec<Outcome> {
    outcomes(plan, each_further)
}
