//! Searching along a line of candidates for the nearest one that still fails.

use std::ops::Range;

use super::search::{Budgeted, Judgement, Search};

/// Tries the candidate at a distance from the goal.
pub(super) type TryAt<'a, 's> = &'a mut dyn FnMut(&mut Search<'s>, u128) -> Budgeted<Judgement>;

/// A way to lower the distance at which the best case lies, such as [`lower`].
pub(super) type Lowering = for<'s> fn(&mut Search<'s>, u128, TryAt<'_, 's>) -> Budgeted;

/// How many rejected candidates in a row a quick search steps over.
const PATIENCE: u128 = 8;
/// How many a patient search steps over. A filter that rejects more than this finds no values.
const GREAT_PATIENCE: u128 = 128;
/// Periods that turn up in programs.
const ROUND_PERIODS: [u128; 11] = [16, 24, 32, 60, 64, 100, 128, 256, 1_000, 1_024, 4_096];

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

/// The periods by which a failure may repeat along a line.
#[derive(Clone, Copy)]
pub(super) enum Periods {
    UpTo(u128),
    /// Also those that turn up in programs.
    RoundAndUpTo(u128),
}

/// Finds a period by which the failure repeats, and lowers `distance` in steps of it.
pub(super) fn lower_by_a_period<'s>(
    search: &mut Search<'s>,
    distance: u128,
    periods: Periods,
    attempt: TryAt<'_, 's>,
) -> Budgeted {
    let (last, round): (u128, &[u128]) = match periods {
        Periods::UpTo(last) => (last, &[]),
        Periods::RoundAndUpTo(last) => (last, &ROUND_PERIODS),
    };
    let mut improves = |period: u128| -> Budgeted<bool> {
        if period > distance || attempt(search, distance - period)? != Judgement::Improved {
            return Ok(false);
        }
        lower(search, distance / period - 1, &mut |search, count| {
            attempt(search, distance % period + count * period)
        })?;
        Ok(true)
    };
    for period in 2..last + 1 {
        if improves(period)? {
            return Ok(());
        }
    }
    for &period in round {
        if period > last && improves(period)? {
            break;
        }
    }
    Ok(())
}

/// What is left to search: `floor..ceiling`.
struct Bisection<'a, 's> {
    search: &'a mut Search<'s>,
    attempt: TryAt<'a, 's>,
    floor: u128,
    ceiling: u128,
    patience: u128,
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
        for at in start..self.ceiling {
            match (self.attempt)(self.search, at)? {
                Judgement::Improved => {
                    self.ceiling = start;
                    return Ok(true);
                }
                Judgement::Rejected if at - start < self.patience => continue,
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
        for steps in 0..self.ceiling.saturating_sub(self.floor).min(self.patience + 1) {
            let at = self.ceiling - 1 - steps;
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
