//! The state of the default shrinker, and the one way in which a candidate is tried.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use super::measure;
use super::{CandidateTester, OutOfBudget, TestOutcome};
use crate::trace::{Edit, Edits, Fresh, Replay, Script, Site, Trace};

pub(super) type Budgeted<T = ()> = Result<T, OutOfBudget>;
pub(super) type Change = (Site, Edit);

/// The nodes up to which tries are not rationed.
const SMALL_CASE: usize = 200;

/// What came of a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Judgement {
    /// It is the best case now.
    Improved,
    /// It does not fail, or is no smaller.
    Useless,
    /// A filter or `assume` threw it away, or the generator could not make it.
    Rejected,
}

/// A candidate is the best case with some changes. Every other site is pinned to its value in the
/// best case, so going back to an earlier draw keeps what the later ones have gained.
pub(super) struct Search<'s> {
    tester: &'s mut dyn CandidateTester,
    best: Rc<Trace>,
    best_bulk: usize,
    pins: Edits,
    /// By fingerprint, so that the property never sees a candidate twice.
    judgements: HashMap<u64, Judgement>,
    improvements: usize,
}

impl<'s> Search<'s> {
    pub(super) fn new(tester: &'s mut dyn CandidateTester, failing: Trace) -> Self {
        let best = Rc::new(failing);
        Self {
            tester,
            best_bulk: measure::bulk(&best),
            pins: Edits::pinned(Rc::clone(&best)),
            best,
            judgements: HashMap::new(),
            improvements: 0,
        }
    }

    /// The smallest failing case so far. It is a snapshot, which later improvements leave alone.
    pub(super) fn best(&self) -> Rc<Trace> {
        Rc::clone(&self.best)
    }

    pub(super) fn improvements(&self) -> usize {
        self.improvements
    }

    /// How many of `most` tries a node may have. A large case has many nodes, and each try costs more.
    pub(super) fn ration(&self, most: usize) -> usize {
        (most * SMALL_CASE / self.best.nodes.len().max(SMALL_CASE)).max(1)
    }

    /// Calls `visit` with the index of each node. A node is visited again after it has improved the
    /// case, if `visit` asks for that by returning `true`.
    pub(super) fn each_node(
        &mut self,
        mut visit: impl FnMut(&mut Self, &Trace, usize) -> Budgeted<bool>,
    ) -> Budgeted {
        let mut index = 0;
        while index < self.best.nodes.len() {
            let best = self.best();
            if best.nodes[index].frozen || !visit(self, &best, index)? {
                index += 1;
            }
        }
        Ok(())
    }

    /// Tries a candidate.
    pub(super) fn attempt(&mut self, changes: &[Change]) -> Budgeted<Judgement> {
        match self.preview(changes)? {
            Some(candidate) => self.judge(candidate),
            None => Ok(Judgement::Rejected),
        }
    }

    pub(super) fn improves(&mut self, changes: &[Change]) -> Budgeted<bool> {
        Ok(self.attempt(changes)? == Judgement::Improved)
    }

    /// Tries the best case with every number and length among `nodes` at its simplest.
    pub(super) fn improves_simplified(&mut self, nodes: Range<usize>) -> Budgeted<bool> {
        let mut edits = self.pins.clone();
        edits.simplify(nodes);
        match self.replay(edits, Fresh::Simplest, self.best.size)? {
            Some(candidate) => Ok(self.judge(candidate)? == Judgement::Improved),
            None => Ok(false),
        }
    }

    /// Generates a candidate without calling the property. Sites that are new take their simplest.
    pub(super) fn preview(&mut self, changes: &[Change]) -> Budgeted<Option<Trace>> {
        self.generate(changes, Fresh::Simplest, self.best.size)
    }

    pub(super) fn generate(
        &mut self,
        changes: &[Change],
        fresh: Fresh,
        size: u32,
    ) -> Budgeted<Option<Trace>> {
        let mut edits = self.pins.clone();
        for (site, edit) in changes {
            edits.set(*site, edit.clone());
        }
        self.replay(edits, fresh, size)
    }

    fn replay(&mut self, edits: Edits, fresh: Fresh, size: u32) -> Budgeted<Option<Trace>> {
        let replay = Replay { key: self.best.key, size, script: Script::Edits(edits, fresh) };
        Ok(self.tester.generate(replay)?.filter(|run| run.value.is_ok()).map(|run| run.trace))
    }

    /// Calls the property on the candidate last generated, if that is smaller and new.
    pub(super) fn judge(&mut self, candidate: Trace) -> Budgeted<Judgement> {
        let bulk = measure::bulk(&candidate);
        let order = bulk.cmp(&self.best_bulk);
        if order
            .then_with(|| {
                measure::compare(&candidate, candidate.all(), &self.best, self.best.all())
            })
            .is_ge()
        {
            return Ok(Judgement::Useless);
        }
        let fingerprint = measure::fingerprint(&candidate, candidate.all());
        if let Some(&judgement) = self.judgements.get(&fingerprint) {
            return Ok(judgement);
        }
        let judgement = match self.tester.test(&candidate)? {
            TestOutcome::Passes => Judgement::Useless,
            TestOutcome::Discarded => Judgement::Rejected,
            TestOutcome::Fails => {
                self.improvements += 1;
                self.adopt(candidate);
                return Ok(Judgement::Improved);
            }
        };
        self.judgements.insert(fingerprint, judgement);
        Ok(judgement)
    }

    /// Makes `case`, which is known to fail, the one that candidates start from.
    pub(super) fn adopt(&mut self, case: Trace) {
        self.best_bulk = measure::bulk(&case);
        self.best = Rc::new(case);
        self.pins = Edits::pinned(self.best());
    }
}

#[cfg(test)]
mod tests {
    use crate::Gen;
    use crate::gens::flip;
    use crate::shrink::passes::number::bisect;
    use crate::shrink::testing::{ints, number, run};

    #[test]
    fn frozen_draws_that_came_from_a_tape_are_kept() {
        let g = (number().prune(), flip(1e-9), number());
        assert_eq!(run(bisect, g, &ints([77, 1, 500]), |case| case.2 > 9).value, (77, true, 10));
    }
}
