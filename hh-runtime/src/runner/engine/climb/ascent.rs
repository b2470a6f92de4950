//! The search for the highest value of one score: which case to mutate next.
//!
//! It moves to any mutation that scores no lower, so it drifts across a plateau. Where it has long
//! stopped rising it takes a detour, and comes back to the best case unless that leads higher.

use std::rc::Rc;

/// How many mutations in a row may score lower, before the search goes elsewhere.
const PATIENCE: u32 = 100;
/// One that scores the same has moved the search on, so this many count as one that is lower.
const TIES_FOR_A_FALL: u32 = 8;
/// A smaller rise, as a share of the score, is taken but is no sign of more to come.
const LEAST_RISE: f64 = 1e-6;
/// The most mutations that a jump takes, whatever their scores.
const LONGEST_JUMP: u32 = 3;

/// A case, and its score.
pub(super) struct Scored<C> {
    pub(super) score: f64,
    pub(super) case: Rc<C>,
}

impl<C> Clone for Scored<C> {
    fn clone(&self) -> Self {
        Self { score: self.score, case: Rc::clone(&self.case) }
    }
}

/// The state of the search for one score.
pub(super) struct Ascent<C> {
    pub(super) best: Scored<C>,
    /// The case to mutate.
    pub(super) current: Scored<C>,
    /// The best drawn case since the search last started afresh.
    fresh: Option<Scored<C>>,
    /// The mutations since the last rise, weighted.
    misses: u32,
    jump_left: u32,
    detours: u32,
}

impl<C> Ascent<C> {
    pub(super) fn new(first: Scored<C>) -> Self {
        Self {
            best: first.clone(),
            current: first,
            fresh: None,
            misses: 0,
            jump_left: 0,
            detours: 0,
        }
    }

    /// Takes in a case that was drawn, or mutated for the sake of another score.
    pub(super) fn see(&mut self, case: Scored<C>, is_drawn: bool) {
        if case.score > self.best.score {
            (self.current, self.misses, self.jump_left) = (case.clone(), 0, 0);
            self.best = case;
        } else if is_drawn && self.fresh.as_ref().is_none_or(|fresh| case.score > fresh.score) {
            self.fresh = Some(case);
        }
    }

    /// Takes in a mutation of the current case, if that had a score. Says whether it rose.
    pub(super) fn try_step(&mut self, mutant: Option<Scored<C>>) -> bool {
        let (old, new) = (self.current.score, mutant.as_ref().map(|mutant| mutant.score));
        let rises = new.is_some_and(|new| new > old && new - old >= LEAST_RISE * old.abs());
        self.misses = match new {
            _ if rises => 0,
            Some(new) if new == old => self.misses + 1,
            _ => self.misses + TIES_FOR_A_FALL,
        };
        if let Some(mutant) = mutant
            && (self.jump_left > 0 || mutant.score >= self.current.score)
        {
            self.jump_left = self.jump_left.saturating_sub(1);
            if mutant.score >= self.best.score {
                self.best = mutant.clone();
            }
            self.current = mutant;
        }
        if self.misses >= PATIENCE * TIES_FOR_A_FALL {
            self.go_elsewhere();
        }
        rises
    }

    /// Ends a detour, or starts one: by a jump from the best case, or from a drawn one, in turn.
    fn go_elsewhere(&mut self) {
        self.misses = 0;
        if self.current.score < self.best.score {
            self.current = self.best.clone();
            return;
        }
        self.detours += 1;
        match self.fresh.take_if(|_| self.detours.is_multiple_of(2)) {
            Some(fresh) => self.current = fresh,
            None => self.jump_left = 1 + self.detours / 2 % LONGEST_JUMP,
        }
    }
}
