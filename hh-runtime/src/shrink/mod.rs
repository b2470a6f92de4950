//! Finding a smaller case that fails in the same way.

mod amount;
mod best;
mod bisect;
mod carry;
mod columns;
mod driver;
mod lists;
mod literals;
mod measure;
mod numbers;
mod pairs;
mod passes;
mod ration;
mod search;
mod tree_walk;

use crate::trace::{Replay, Replayed, Trace};

/// How a failing case is made smaller.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shrinking {
    /// Searches over all the draws at once, within the generator's own rules.
    #[default]
    Search,
    /// The paper's procedure: takes the first failing child in the [`Tree`](crate::Tree) until none
    /// fails. Equivalent generators give the same results under it.
    Tree,
    /// Reports the case as it was drawn.
    Off,
}

/// A generator and a property, with their types erased.
pub(crate) trait CandidateTester {
    /// Runs the generator, and keeps the value for [`test`](Self::test). `None` if it panicked.
    fn generate(&mut self, replay: Replay) -> Result<Option<Replayed<()>>, OutOfBudget>;

    /// Calls the property on the value last generated, whose trace is given.
    ///
    /// A shrinker tests only what it would accept, so the last case that gave [`TestOutcome::Fails`] is
    /// always the best so far.
    fn test(&mut self, trace: &Trace) -> Result<TestOutcome, OutOfBudget>;

    /// The `Debug` text of the value last generated, until it is tested. It may be empty.
    fn describe(&mut self) -> String {
        String::new()
    }
}

/// What the property made of a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TestOutcome {
    /// It fails as the first failure did.
    Fails,
    /// It passes, or shows another bug.
    Passes,
    /// `assume` threw it away.
    Discarded,
}

/// The calls or the time for shrinking have run out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OutOfBudget;

impl Shrinking {
    /// Shrinks the case that `failing` records, on which the property has just failed.
    pub(crate) fn shrink(
        self,
        tester: &mut dyn CandidateTester,
        failing: Trace,
    ) -> Result<(), OutOfBudget> {
        match self {
            Self::Search => driver::shrink(tester, failing),
            Self::Tree => tree_walk::walk(tester, failing),
            Self::Off => Ok(()),
        }
    }
}

#[cfg(test)]
mod testing;
