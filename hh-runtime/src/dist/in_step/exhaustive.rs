//! A proof: the two generators agree on every combination of choices.

use std::cell::RefCell;
use std::rc::Rc;

use super::estimate::has_more_combinations;
use super::odometer::Odometer;
use super::pair::{Disagreement, Pair, PartedCase, RunMode};
use super::sampled::compare_samples;
use crate::dist::report::Sizes;
use crate::range::MAX_SIZE;

/// How many steps of `Options::limit` one combination counts for.
const COMBINATION_COST: u64 = 8;
/// How many questions and listed shrinks the combinations may have on average, at that limit.
const WORK_PER_COMBINATION: u64 = 32;
/// Before going through so many combinations, a few samples are tried, which find most slips sooner.
const MANY_COMBINATIONS: u64 = 5_000;
const FIRST_SAMPLES: u64 = 100;

/// Why there is no proof.
pub(crate) enum Unproved {
    Parted(Box<PartedCase>),
    /// Some combinations could not be run, or were past the limit.
    Incomplete,
}

/// The number of combinations on which the generators agree, and the sizes that this covers.
#[inline]
pub(crate) fn prove(pair: &mut Pair<'_>) -> Result<(u64, Sizes), Unproved> {
    let options = pair.options;
    let limit = options.limit / COMBINATION_COST;
    if has_more_combinations(pair, limit) {
        return Err(Unproved::Incomplete);
    }
    if has_more_combinations(pair, MANY_COMBINATIONS)
        && let Err(Disagreement::Parted(case)) =
            compare_samples(pair, &|cases, _| cases < FIRST_SAMPLES)
    {
        return Err(Unproved::Parted(case));
    }
    let mut count = Count { limit, combinations: 0, work: 0 };
    count.compare_all(pair, options.largest_size())?;
    if !pair.has_read_size() {
        return Ok((count.combinations, Sizes::Unread));
    }
    let is_cheap = count.combinations * u64::from(MAX_SIZE + 1) <= limit;
    let chosen = options.chosen_sizes();
    for &size in &chosen[..chosen.len() - 1] {
        count.compare_all(pair, size)?;
    }
    let on_chosen = (count.combinations, Sizes::Together(chosen.to_vec()));
    if options.sizes.is_some() || !is_cheap {
        return Ok(on_chosen);
    }
    for size in (0..=MAX_SIZE).filter(|size| !chosen.contains(size)) {
        match count.compare_all(pair, size) {
            Ok(()) => {}
            Err(Unproved::Incomplete) if count.is_past_limit() => return Ok(on_chosen),
            Err(unproved) => return Err(unproved),
        }
    }
    Ok((count.combinations, Sizes::Together((0..=MAX_SIZE).collect())))
}

/// What a proof has taken so far.
struct Count {
    limit: u64,
    combinations: u64,
    work: u64,
}

impl Count {
    /// Compares every combination on every input, at one size.
    #[inline]
    fn compare_all(&mut self, pair: &mut Pair<'_>, size: u32) -> Result<(), Unproved> {
        for input in 0..pair.inputs.len() {
            let odometer = Rc::new(RefCell::new(Odometer::new(self.limit)));
            pair.set_leader(Rc::clone(&odometer) as _);
            let mut has_more = true;
            while has_more {
                let outcome = pair.compare(input, RunMode::Bare(size));
                let odometer = &mut *odometer.borrow_mut();
                match outcome {
                    _ if odometer.has_given_up => return Err(Unproved::Incomplete),
                    Err(Disagreement::BothFail(_)) => return Err(Unproved::Incomplete),
                    Err(Disagreement::Parted(case)) => return Err(Unproved::Parted(case)),
                    Ok(_) => {}
                }
                self.combinations += u64::from(!odometer.is_repeat);
                self.work += std::mem::take(&mut odometer.work);
                has_more = odometer.advance(&pair.script().steps);
                if odometer.has_given_up || self.is_past_limit() {
                    return Err(Unproved::Incomplete);
                }
                pair.status.show(&|| format!("{} combinations agree", self.combinations));
            }
        }
        Ok(())
    }

    #[inline]
    fn is_past_limit(&self) -> bool {
        self.combinations > self.limit || self.work / WORK_PER_COMBINATION > self.limit
    }
}
