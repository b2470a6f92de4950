//! The state of the default shrinker, and the one way in which a candidate is tried.

use std::ops::Range;
use std::rc::Rc;

use super::best::{Best, CaseOutline};
use super::ration::{self, Ration, Spent};
use super::{CandidateTester, OutOfBudget, TestOutcome, measure};
use crate::trace::{
    Edit, Edits, Fill, Fresh, Kind, Replay, Replayed, Script, Site, SiteMap, Tape, Trace,
};

/// The result of work that may be cut short.
pub(super) type Budgeted<T = ()> = Result<T, Exhausted>;
pub(super) type Change = (Site, Edit);

/// How many nodes ahead a pass looks for a partner, inside a large collection.
const HORIZON: usize = 128;
/// How often the search may go on from a case that is no smaller.
const MOST_DETOURS: usize = 16;

/// What has run out.
#[derive(Clone, Copy, Debug)]
pub(super) enum Exhausted {
    /// The user's budget, which ends the search.
    Budget,
    /// The ration of the innermost [`Search::rationed`], which carries on after it.
    Ration,
}

impl From<OutOfBudget> for Exhausted {
    fn from(_: OutOfBudget) -> Self {
        Self::Budget
    }
}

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
    best: Best,
    /// The fingerprints of what has passed, so that the property never sees a candidate twice.
    passed: SiteMap<()>,
    /// Those of what it has discarded.
    discarded: SiteMap<()>,
    improvements: usize,
    detours: usize,
    /// That of the running pass, if it has one.
    pub(super) ration: Option<Ration>,
    spent: Spent,
    spent_at_last_gain: Spent,
    /// What had been spent when the innermost rationed work began. `None` outside any.
    spent_at_start: Option<Spent>,
}

impl<'s> Search<'s> {
    pub(super) fn new(tester: &'s mut dyn CandidateTester, failing: Trace) -> Self {
        let bulk = measure::bulk(&failing);
        Self {
            tester,
            best: Best::new(failing, bulk),
            passed: SiteMap::default(),
            discarded: SiteMap::default(),
            improvements: 0,
            detours: 0,
            ration: None,
            spent: Spent::default(),
            spent_at_last_gain: Spent::default(),
            spent_at_start: None,
        }
    }

    /// The smallest failing case so far. It is a snapshot, which later improvements leave alone.
    pub(super) fn best(&self) -> Rc<Trace> {
        Rc::clone(&self.best.trace)
    }

    pub(super) fn outline(&self) -> &CaseOutline {
        self.best.outline()
    }

    /// Whether to raise choices so that elements can go. A case whose choices are all at their least
    /// is the one that the generator's author put first, so it stays. Raising would undo a detour.
    pub(super) fn may_raise(&self) -> bool {
        self.best.bulk > 0 && self.detours == 0 && self.outline().is_above_simplest
    }

    pub(super) fn improvements(&self) -> usize {
        self.improvements
    }

    /// How many candidates have been generated.
    pub(super) fn tries(&self) -> usize {
        self.spent.tries
    }

    /// Runs `work` on a part of the case with so many `nodes`. If that is large, the work has a
    /// ration of its own, and is left off when it has used it up.
    pub(super) fn rationed(
        &mut self,
        nodes: usize,
        work: &mut dyn FnMut(&mut Self) -> Budgeted,
    ) -> Budgeted {
        if !ration::is_large(nodes) {
            return work(self);
        }
        let outer = self.spent_at_start.replace(self.spent);
        let result = work(self);
        self.spent_at_start = outer;
        if let Err(Exhausted::Ration) = result { Ok(()) } else { result }
    }

    /// The nodes from `start` on in which to look for a partner.
    pub(super) fn ahead(&self, start: usize) -> Range<usize> {
        let end = self.best.trace.nodes.len();
        start..if self.spent_at_start.is_some() { end.min(start + HORIZON) } else { end }
    }

    /// Calls `visit` with the index of each node, but for the rest of a large collection once its
    /// ration is used up. `visit` asks to see a node again, after an improvement, by returning `true`.
    pub(super) fn each_node(
        &mut self,
        visit: &mut dyn FnMut(&mut Self, &Trace, usize) -> Budgeted<bool>,
    ) -> Budgeted {
        self.each_index(&mut |search, index| visit(search, &search.best(), index))
    }

    /// The same with no snapshot, which would keep a huge case in memory after a gain.
    pub(super) fn each_index(
        &mut self,
        visit: &mut dyn FnMut(&mut Self, usize) -> Budgeted<bool>,
    ) -> Budgeted {
        let mut step = |search: &mut Self, index: usize| -> Budgeted<usize> {
            let again = !search.best.trace.nodes[index].is_frozen() && visit(search, index)?;
            Ok(if again { index } else { index + 1 })
        };
        let mut index = 0;
        while index < self.best.trace.nodes.len() {
            if !ration::is_large_collection(&self.best.trace, index) {
                index = step(self, index)?;
                continue;
            }
            let root = index;
            let end = |case: &Trace| if root < case.nodes.len() { case.end(root) } else { root };
            index += 1;
            self.rationed(usize::MAX, &mut |search| step(search, root).map(|next| index = next))?;
            if index > root {
                self.rationed(usize::MAX, &mut |search| {
                    // A large part of it may have spent a ration of its own.
                    while index < end(&search.best.trace) && !search.is_ration_spent() {
                        index = step(search, index)?;
                    }
                    Ok(())
                })?;
                index = index.max(end(&self.best.trace));
            }
        }
        Ok(())
    }

    /// Tries a candidate.
    pub(super) fn attempt(&mut self, changes: &[Change]) -> Budgeted<Judgement> {
        self.attempt_filled(0..0, Fill::Simplest, changes)
    }

    pub(super) fn improves(&mut self, changes: &[Change]) -> Budgeted<bool> {
        Ok(self.attempt(changes)? == Judgement::Improved)
    }

    /// Tries a candidate in which those of `nodes` that have no change of their own follow `fill`.
    pub(super) fn attempt_filled(
        &mut self,
        nodes: Range<usize>,
        fill: Fill,
        changes: &[Change],
    ) -> Budgeted<Judgement> {
        match self.preview_filled(nodes, fill, changes)? {
            Some(candidate) => self.judge(candidate),
            None => Ok(Judgement::Rejected),
        }
    }

    /// Tries the case that reads exactly `tape`, if there is one. The best case must hold no frozen
    /// draws, which a tape could change.
    pub(super) fn improves_on_tape(&mut self, tape: Tape) -> Budgeted<bool> {
        match self.run(Replay::taped(self.best.trace.size, tape))? {
            Some(run)
                if run.misfits.is_empty()
                    && !run.tape_length_differs
                    && !measure::holds_frozen_draws(&run.trace, run.trace.all()) =>
            {
                Ok(self.judge(run.trace)? == Judgement::Improved)
            }
            _ => Ok(false),
        }
    }

    /// Generates a candidate without calling the property. Sites that are new take their simplest.
    pub(super) fn preview(&mut self, changes: &[Change]) -> Budgeted<Option<Trace>> {
        self.preview_filled(0..0, Fill::Simplest, changes)
    }

    /// The same, where those of `nodes` that have no change of their own follow `fill`.
    pub(super) fn preview_filled(
        &mut self,
        nodes: Range<usize>,
        fill: Fill,
        changes: &[Change],
    ) -> Budgeted<Option<Trace>> {
        let mut edits = self.edits(changes);
        edits.fill(nodes, fill);
        self.replay(edits, Fresh::Simplest, self.best.trace.size)
    }

    /// The same as [`preview`](Self::preview), but if a filter rejects that, new sites are drawn, and
    /// `changes` is made to hold each filter to the attempt that it accepted.
    pub(super) fn preview_past_filters(
        &mut self,
        changes: &mut Vec<Change>,
    ) -> Budgeted<Option<Trace>> {
        if let simplest @ Some(_) = self.preview(changes)? {
            return Ok(simplest);
        }
        let Some(drawn) = self.generate(changes, Fresh::Drawn, self.best.trace.size)? else {
            return Ok(None);
        };
        for node in drawn.all() {
            if let Some(Kind::Attempt(attempt @ 1..)) = drawn.editable(node) {
                changes.push((drawn.nodes[node].site, Edit::Attempt(attempt)));
            }
        }
        Ok(Some(drawn))
    }

    pub(super) fn generate(
        &mut self,
        changes: &[Change],
        fresh: Fresh,
        size: u32,
    ) -> Budgeted<Option<Trace>> {
        self.replay(self.edits(changes), fresh, size)
    }

    /// The `Debug` text of the candidate last generated.
    pub(super) fn describe(&mut self) -> String {
        self.tester.describe()
    }

    /// The `Debug` text of the best case, which is generated again for it.
    pub(super) fn describe_best(&mut self) -> Budgeted<String> {
        self.preview(&[])?;
        Ok(self.describe())
    }

    pub(super) fn is_smaller(&self, candidate: &Trace) -> bool {
        self.bulk_if_smaller(candidate).is_some()
    }

    /// Calls the property on the candidate last generated, if that is smaller and new.
    pub(super) fn judge(&mut self, candidate: Trace) -> Budgeted<Judgement> {
        match self.bulk_if_smaller(&candidate) {
            Some(bulk) => self.test(candidate, bulk),
            None => Ok(Judgement::Useless),
        }
    }

    /// Goes on from the candidate last generated if it fails, even if it is no smaller.
    pub(super) fn take_detour(&mut self, candidate: Trace) -> Budgeted<bool> {
        let bulk = measure::bulk(&candidate);
        let is_taken =
            self.detours < MOST_DETOURS && self.test(candidate, bulk)? == Judgement::Improved;
        self.detours += usize::from(is_taken);
        Ok(is_taken)
    }

    fn test(&mut self, candidate: Trace, bulk: usize) -> Budgeted<Judgement> {
        let fingerprint = Site::from_bits(measure::fingerprint(&candidate, candidate.all()));
        let outcome = if self.passed.contains_key(&fingerprint) {
            TestOutcome::Passes
        } else if self.discarded.contains_key(&fingerprint) {
            TestOutcome::Discarded
        } else {
            self.tester.test(&candidate)?
        };
        Ok(match outcome {
            TestOutcome::Passes => {
                self.passed.insert(fingerprint, ());
                Judgement::Useless
            }
            TestOutcome::Discarded => {
                self.discarded.insert(fingerprint, ());
                Judgement::Rejected
            }
            TestOutcome::Fails => {
                self.improvements += 1;
                self.spent_at_last_gain = self.spent;
                self.best = Best::new(candidate, bulk);
                Judgement::Improved
            }
        })
    }

    /// Puts another record of the same choices in the place of the best case.
    pub(super) fn restate(&mut self, case: Trace) {
        self.best = Best::new(case, self.best.bulk);
    }

    fn bulk_if_smaller(&self, candidate: &Trace) -> Option<usize> {
        let (bulk, best) = (measure::bulk(candidate), &*self.best.trace);
        let by_choices = || measure::compare(candidate, candidate.all(), best, best.all());
        bulk.cmp(&self.best.bulk).then_with(by_choices).is_lt().then_some(bulk)
    }

    fn edits(&self, changes: &[Change]) -> Edits {
        let mut edits = self.best.pins.clone();
        for (site, edit) in changes {
            edits.set(*site, edit.clone());
        }
        edits
    }

    fn replay(&mut self, edits: Edits, fresh: Fresh, size: u32) -> Budgeted<Option<Trace>> {
        let replay = Replay { key: self.best.trace.key, size, script: Script::Edits(edits, fresh) };
        Ok(self.run(replay)?.map(|run| run.trace))
    }

    fn is_ration_spent(&self) -> bool {
        let (Some(ration), Some(start)) = (self.ration, self.spent_at_start) else { return false };
        self.spent.exceeds(ration, start.later_of(self.spent_at_last_gain))
    }

    /// Runs the generator. `None` if it gives no value.
    fn run(&mut self, replay: Replay) -> Budgeted<Option<Replayed<()>>> {
        if self.is_ration_spent() {
            return Err(Exhausted::Ration);
        }
        let run = self.tester.generate(replay)?.filter(|run| run.value.is_ok());
        self.spent.add_try(self.best.trace.nodes.len(), run.is_none());
        Ok(run)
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
