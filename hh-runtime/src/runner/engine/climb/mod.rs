//! Climbing towards a bug: running mutations of the cases that have scored highest.

mod ascent;
mod breeder;

use std::cell::Cell;
use std::rc::Rc;

use ascent::{Ascent, Scored};
use breeder::{Ancestor, Breeder};

use super::guarded::GuardedProperty;
use crate::coverage;
use crate::mutate::Dice;
use crate::runner::case::{Detail, Interruption, Scores};
use crate::runner::observe::CaseOrigin;
use crate::runner::schedule::Batch;
use crate::runner::store::Case;
use crate::trace::Halt;

/// How many mutants may be refused, by a filter or `assume` or as repeats, before a case is drawn.
const TRIES: u32 = 8;
/// A property that makes up a label for each case must not make the run slow.
const MOST_LABELS: usize = 64;

/// One worker's search for the highest scores.
pub(super) struct Climb {
    breeder: Breeder,
    ascents: Vec<(String, Ascent<Ancestor>)>,
    /// The latest drawn case that had a score. Mutations may take parts from it.
    donor: Option<Rc<Ancestor>>,
    turns: usize,
    /// How many mutants have passed.
    pub(super) mutants: u64,
    pub(super) best: Scores,
}

impl Climb {
    /// Mutants are made at `size`.
    pub(super) fn new(size: u32) -> Self {
        let breeder = Breeder::new(size);
        Self {
            breeder,
            ascents: Vec::new(),
            donor: None,
            turns: 0,
            mutants: 0,
            best: Scores::default(),
        }
    }

    /// Runs drawn cases of `batch`, and takes in their scores.
    ///
    /// A call of `target` ends a batch, and after the first, cases are run one at a time. So which
    /// are mutants does not depend on the lengths of the batches, which the clock decides.
    pub(super) fn run_drawn(
        &mut self,
        guarded: &mut GuardedProperty,
        batch: &mut Batch,
        running: &Cell<u64>,
    ) -> Result<(), Interruption> {
        let start = *batch;
        // Examples and saved failures may have left some.
        Scores::take();
        let result = match self.ascents.is_empty() {
            true => guarded.run_batch(batch, running),
            false => guarded.run_batch(&mut start.only_first(), running).map(|()| batch.advance()),
        };
        let scores = Scores::take();
        match &result {
            Ok(()) if !scores.0.is_empty() => self.see_drawn(start.just_before(batch), &scores),
            Err(Interruption::Failed(_)) => self.best.merge(&scores),
            _ => {}
        }
        result
    }

    fn see_drawn(&mut self, drawn: Batch, scores: &Scores) {
        if self.ascents.is_empty() {
            *self.breeder.dice() = Dice::new(drawn.key());
        }
        let case = Rc::new(Ancestor::new(drawn.case()));
        self.see(&case, scores, None);
        self.donor = Some(case);
    }

    /// Runs a mutant in the place of about every second case. Says whether it has, and that passed.
    pub(super) fn take_turn(
        &mut self,
        guarded: &mut GuardedProperty,
    ) -> Result<bool, (Case, Interruption)> {
        if self.ascents.is_empty() || self.breeder.dice().one_in(2) {
            return Ok(false);
        }
        self.turns += 1;
        let index = self.turns % self.ascents.len();
        for _ in 0..TRIES {
            if self.try_mutant(index, guarded)? {
                self.mutants += 1;
                return Ok(true);
            }
        }
        self.ascents[index].1.try_step(None);
        Ok(false)
    }

    fn try_mutant(
        &mut self,
        index: usize,
        guarded: &mut GuardedProperty,
    ) -> Result<bool, (Case, Interruption)> {
        let parent = Rc::clone(&self.ascents[index].1.current.case);
        // Loading a donor runs the generator, so most mutations go without.
        let twin;
        let donor = match self.breeder.dice().below(6) {
            0 => self.donor.as_deref(),
            1 => {
                twin = parent.twin();
                Some(&twin)
            }
            _ => None,
        };
        let Some(trace) = self.breeder.breed(guarded, &parent, donor) else { return Ok(false) };
        let case = Case::taped(&trace);
        if self.breeder.is_repeat(&case) {
            return Ok(false);
        }
        let call = guarded.begin_observed_call(CaseOrigin::Mutated);
        let result = guarded.call(Detail::Brief, &|| case.clone());
        guarded.end_observed_call(call, &result);
        // A mutant says nothing of what the generator draws.
        coverage::forget_case();
        let scores = Scores::take();
        match result {
            Ok(()) => {}
            Err(Interruption::Halted(Halt::Discard { .. })) => return Ok(false),
            Err(interruption) => {
                self.best.merge(&scores);
                return Err((case, interruption));
            }
        }
        let case = Rc::new(Ancestor::new(case));
        let (label, ascent) = &mut self.ascents[index];
        if ascent.try_step(scores.get(label).map(|score| Scored { score, case: case.clone() })) {
            self.breeder.reward();
        }
        self.see(&case, &scores, Some(index));
        Ok(true)
    }

    /// Shows a case to every ascent but the one that it was `made_for`.
    fn see(&mut self, case: &Rc<Ancestor>, scores: &Scores, made_for: Option<usize>) {
        for (label, score) in &scores.0 {
            let scored = Scored { score: *score, case: Rc::clone(case) };
            match self.ascents.iter().position(|(known, _)| known == label) {
                Some(index) if Some(index) == made_for => {}
                Some(index) => self.ascents[index].1.see(scored, made_for.is_none()),
                None if self.ascents.len() == MOST_LABELS => continue,
                None => self.ascents.push((label.clone(), Ascent::new(scored))),
            }
            self.best.add(label, *score);
        }
    }
}
