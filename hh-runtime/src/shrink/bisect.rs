//! Searching along a line of candidates for the nearest one that still fails.

use std::ops::Range;

use super::search::{Budgeted, Judgement, Search};

/// Tries the candidate at a distance from the goal.
pub(super) type TryAt<'a, 's> = &'a mut dyn FnMut(&mut Search<'s>, u128) -> Budgeted<Judgement>;

/// How many rejected candidates in a row a quick search steps over.
const PATIENCE: u32 = 8;
/// How many a patient search steps over. A filter that rejects more than this finds no values.
const GREAT_PATIENCE: u32 = 128;

/// Lowers `distance`, at which the best case lies. If it is minimal already, this takes four calls.
pub(super) fn lower<'s>(
    search: &mut Search<'s>,
    distance: u128,
    attempt: TryAt<'_, 's>,
) -> Budgeted {
    let mut bisection =
        Bisection { search, attempt, floor: 0, ceiling: distance, patience: PATIENCE };
    bisection.try_from(0)?;
    bisection.try_from(1)?;
    if bisection.try_from(distance / 2)? || bisection.try_just_below()? {
        bisection.bisect()?;
    }
    Ok(())
}

/// Like [`lower`], for a move that seldom helps. If the best case is minimal, it takes two calls.
pub(super) fn lower_if_a_step_does<'s>(
    search: &mut Search<'s>,
    distance: u128,
    attempt: TryAt<'_, 's>,
) -> Budgeted {
    let mut bisection =
        Bisection { search, attempt, floor: 0, ceiling: distance, patience: PATIENCE };
    bisection.try_from(0)?;
    if bisection.try_just_below()? {
        bisection.bisect()?;
    }
    Ok(())
}

/// How many of `len` items, from the first on, can be changed. `improves` changes a run of them, in
/// addition to those before it, and says whether that was a gain.
pub(super) fn longest_prefix(
    len: usize,
    improves: &mut dyn FnMut(Range<usize>) -> Budgeted<bool>,
) -> Budgeted<usize> {
    if len == 0 || !improves(0..1)? {
        return Ok(0);
    }
    if improves(1..len)? {
        return Ok(len);
    }
    // The first that cannot change is in `done..failed`. Runs grow until one holds it.
    let (mut done, mut failed) = (1, len);
    while done + 1 < failed {
        let end = (4 * done).min(done.midpoint(failed));
        if improves(done..end)? {
            done = end;
        } else {
            failed = end;
        }
    }
    Ok(done)
}

/// Like [`lower`], but does not give up early, on a line with long gaps or few failures.
pub(super) fn lower_patiently<'s>(
    search: &mut Search<'s>,
    distance: u128,
    attempt: TryAt<'_, 's>,
) -> Budgeted {
    let mut bisection =
        Bisection { search, attempt, floor: 0, ceiling: distance, patience: GREAT_PATIENCE };
    bisection.try_just_below()?;
    bisection.bisect()
}

/// What is left to search: `floor..ceiling`.
struct Bisection<'a, 's> {
    search: &'a mut Search<'s>,
    attempt: TryAt<'a, 's>,
    floor: u128,
    ceiling: u128,
    patience: u32,
}

impl Bisection<'_, '_> {
    fn bisect(&mut self) -> Budgeted {
        while self.floor < self.ceiling {
            // Answers are mostly small, so find the magnitude first.
            let (low, high) = (self.floor.max(1).ilog2(), self.ceiling.ilog2());
            let middle = if high > low + 2 {
                1 << low.midpoint(high)
            } else {
                self.floor.midpoint(self.ceiling)
            };
            self.try_from(middle)?;
        }
        Ok(())
    }

    /// Tries the first candidate from `start` up that is not rejected, and narrows the line.
    fn try_from(&mut self, start: u128) -> Budgeted<bool> {
        if start < self.floor {
            return Ok(false);
        }
        for (stepped_over, at) in (0..).zip(start..self.ceiling) {
            match (self.attempt)(self.search, at)? {
                Judgement::Improved => {
                    self.ceiling = start;
                    return Ok(true);
                }
                Judgement::Rejected if stepped_over < self.patience => continue,
                // A whole stretch is rejected, so walking is not worth much here.
                Judgement::Rejected => self.patience = (self.patience / 8).max(1),
                Judgement::Useless => {}
            }
            self.floor = at + 1;
            return Ok(false);
        }
        self.ceiling = self.ceiling.min(start);
        Ok(false)
    }

    /// Tries the nearest candidate below the ceiling that is not rejected.
    fn try_just_below(&mut self) -> Budgeted<bool> {
        for at in (self.floor..self.ceiling).rev().take(self.patience as usize + 1) {
            match (self.attempt)(self.search, at)? {
                Judgement::Improved => {
                    self.ceiling = at;
                    return Ok(true);
                }
                Judgement::Useless => break,
                Judgement::Rejected => {}
            }
        }
        Ok(false)
    }
}
