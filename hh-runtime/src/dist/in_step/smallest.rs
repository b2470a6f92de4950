//! Shrinking a case on which two generators part, as if parting were a failing property.

use std::cell::RefCell;
use std::rc::Rc;

use super::leader::{Repetition, SharedSites};
use super::pair::{Disagreement, Pair, PartedCase, ROOT, RunMode};
use crate::dist::report::Parting;
use crate::shrink::{CandidateTester, OutOfBudget, Shrinking, TestOutcome};
use crate::trace::{Replay, Replayed, Trace};

/// The most choices that the shrinker's candidates may make in all.
const BUDGET: usize = 2_000_000;
/// What a candidate costs beside its choices.
const CANDIDATE_COST: usize = 100;

/// The smallest parting that the shrinker can reach from `case`.
#[inline]
pub(crate) fn smallest_parting(pair: &mut Pair<'_>, case: PartedCase) -> Box<Parting> {
    let PartedCase { parting, input, size, side, decisions, sample } = case;
    pair.set_leading_side(side);
    pair.set_leader(Rc::new(RefCell::new(Repetition { decisions, sample })));
    let tape = match pair.lead(input, RunMode::Traced(Replay::drawn(ROOT, size))) {
        Ok(Replayed { value: Ok(()), trace, .. }) => trace.tape(),
        _ => return parting.into(),
    };
    pair.set_leader(Rc::new(RefCell::new(SharedSites(sample))));
    let mut tester = PartingTester { pair, side, input, size, best: parting, spent: 0 };
    if let Ok(Some(start)) = tester.generate(Replay::taped(size, tape))
        && let Ok(TestOutcome::Fails) = tester.test(&start.trace)
    {
        // Out of budget, the best so far still stands.
        let _ = Shrinking::Search.shrink(&mut tester, start.trace);
    }
    tester.best.into()
}

struct PartingTester<'t, 'a> {
    pair: &'t mut Pair<'a>,
    side: usize,
    input: usize,
    size: u32,
    best: Parting,
    spent: usize,
}

impl CandidateTester for PartingTester<'_, '_> {
    #[inline]
    fn generate(&mut self, replay: Replay) -> Result<Option<Replayed<()>>, OutOfBudget> {
        if self.spent > BUDGET {
            return Err(OutOfBudget);
        }
        // The shrinker would move to the largest size, which may not be one of those to compare.
        let replay = Replay { size: self.size, ..replay };
        let run = self.pair.run(self.side, self.input, RunMode::Unwatched(replay)).ok();
        self.spent += CANDIDATE_COST + run.as_ref().map_or(0, |run| run.trace.nodes.len());
        self.pair.status.show(&|| "shrinking the case on which they part".into());
        Ok(run)
    }

    /// Compares the candidate from its tape, since the shrinker has moved its sites about.
    #[inline]
    fn test(&mut self, trace: &Trace) -> Result<TestOutcome, OutOfBudget> {
        let replay = Replay { key: ROOT, ..Replay::taped(self.size, trace.tape()) };
        let Err(Disagreement::Parted(case)) =
            self.pair.compare(self.input, RunMode::Traced(replay))
        else {
            return Ok(TestOutcome::Passes);
        };
        self.best = case.parting;
        Ok(TestOutcome::Fails)
    }
}
