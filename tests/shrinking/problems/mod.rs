//! Failing properties whose smallest counterexamples are known. The benchmarks use them too.

pub mod challenges;
pub mod further;
pub mod generators;

use std::fmt::Debug;

use hh_runtime::prelude::*;

/// What a property makes of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Passes,
    /// The input does not meet the precondition.
    Discards,
    Fails,
}

impl Verdict {
    fn fails_if(is_bug: bool) -> Self {
        if is_bug { Self::Fails } else { Self::Passes }
    }
}

/// A property, and a way to grade its counterexamples. It mentions no generator.
pub struct Problem<T> {
    pub name: &'static str,
    pub verdict: fn(&T) -> Verdict,
    /// Meaningful only for an input that fails.
    pub is_minimal: fn(&T) -> bool,
}

impl<T> Problem<T> {
    /// The problem as a property of ours.
    pub fn holds(&self, input: &T) -> bool {
        let verdict = (self.verdict)(input);
        assume(verdict != Verdict::Discards);
        verdict == Verdict::Passes
    }
}

/// Something to do with each problem, whatever the type of its input.
pub trait Visitor {
    fn visit<T: Clone + Debug>(&mut self, problem: &Problem<T>, generator: impl Gen<Output = T>);
}
