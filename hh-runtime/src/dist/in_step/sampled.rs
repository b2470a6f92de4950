//! A bound: the two generators agree on many random cases, and along random paths of shrinks.
//!
//! Giving each of the follower's sites the sample of its counterpart leaves the follower's own
//! distribution as it is. So if the two distributions are `d` apart in total variation, a case parts
//! with probability at least `d`, and `n` cases all agree with probability at most `exp(−d·n)`.

use std::cell::RefCell;
use std::rc::Rc;

use super::leader::{Extremes, Sample};
use super::pair::{Disagreement, Pair, ROOT, RunMode};
use crate::dist::report::{Agreement, distance_after};
use crate::dist::trees::InputAtSize;
use crate::trace::{Edits, Replay};
use crate::tree::ChildEdits;

/// What a case may cost on average, in steps, before fewer are taken than `Options::samples`.
const WORK_PER_CASE: u64 = 400;
/// Paths may take as much work as the cases do, and this much more.
const SPARE_PATH_WORK: u64 = 20_000;
/// Past this work, paths may take only a quarter as much, so that a tight tolerance stays quick.
const AMPLE_WORK: u64 = 2_000_000;
/// A path ends after so much work, or after so many tries in a row that find no shrink.
const WORK_PER_PATH: u64 = 50_000;
const MISSES_PER_PATH: u32 = 6;
/// The most shrinks along one path. One path in `n` may be `n` long, so that most are cheap.
const LONGEST_PATH: u64 = 100;
/// How many of the first paths are each followed by a case of [`Extremes`].
const EXTREME_CASES: u64 = 200;

/// Compares as many cases as the options ask for, or until one disagrees.
#[inline]
pub(crate) fn find_bound(pair: &mut Pair<'_>) -> Result<Agreement, Disagreement> {
    let samples = pair.options.samples as u64;
    match pair.options.tolerance {
        Some(most) => compare_samples(pair, &|cases, _| cases == 0 || distance_after(cases) > most),
        None => compare_samples(pair, &|cases, work| cases.max(work / WORK_PER_CASE) < samples),
    }
}

/// Compares samples while `wants_more` holds of the number of cases so far, and of their work.
#[inline]
pub(super) fn compare_samples(
    pair: &mut Pair<'_>,
    wants_more: &dyn Fn(u64, u64) -> bool,
) -> Result<Agreement, Disagreement> {
    let (inputs, sizes) = (pair.inputs.len() as u64, pair.options.chosen_sizes());
    let (mut cases, mut case_work, mut paths, mut path_work) = (0, 0_u64, 0, 0);
    while wants_more(cases, case_work) {
        // This is settled before the sample is seen, so that the paths are a fair sample too.
        let takes_path =
            path_work <= case_work.min(AMPLE_WORK).max(case_work / 4) + SPARE_PATH_WORK;
        pair.sites.forget_if_large();
        pair.sample = Sample(cases);
        pair.set_leader(Rc::new(RefCell::new(pair.sample)));
        let start = pair.work;
        compare_case(pair)?;
        (cases, case_work) = (cases + 1, case_work + pair.work - start);

        if takes_path {
            let (start, random) = (pair.work, pair.sample.for_step(usize::MAX));
            let case = InputAtSize {
                input: random.child(0).uniform(inputs - 1) as usize,
                size: sizes[random.child(1).uniform(sizes.len() as u64 - 1) as usize],
            };
            compare_path(pair, case)?;
            if paths < EXTREME_CASES {
                compare_extremes(pair, case)?;
            }
            (paths, path_work) = (paths + 1, path_work + pair.work - start);
        }
        pair.status.show(&|| format!("{cases} random cases agree"));
    }
    Ok(Agreement { cases, paths, sizes: pair.has_read_size().then(|| sizes.to_vec()) })
}

/// Compares the present sample on every input, at every size that can matter.
#[inline]
fn compare_case(pair: &mut Pair<'_>) -> Result<(), Disagreement> {
    for input in 0..pair.inputs.len() {
        for &size in pair.options.chosen_sizes().iter().rev() {
            pair.compare(input, RunMode::Bare(size))?;
            if !pair.script().reads_size {
                break;
            }
        }
    }
    Ok(())
}

/// Compares the nodes along a random path down the leader's shrink tree.
#[inline]
fn compare_path(pair: &mut Pair<'_>, case: InputAtSize) -> Result<(), Disagreement> {
    let (InputAtSize { input, size }, start) = (case, pair.work);
    let root = pair.compare(input, RunMode::Traced(Replay::drawn(ROOT, size)))?;
    if root.value.is_err() {
        return Ok(());
    }
    let mut children = ChildEdits::new(Rc::new(root.trace), Edits::default());
    let length = LONGEST_PATH / (1 + pair.sample.for_step(usize::MAX).uniform(LONGEST_PATH - 1));
    let mut misses = 0;
    for step in 0..length as usize {
        let Some(edits) = children.random_edits(pair.sample.for_step(step).rekey()) else { break };
        let child =
            pair.compare(input, RunMode::Traced(Replay::edited(ROOT, size, edits.clone())))?;
        if child.value.is_ok() && child.misfits.is_empty() {
            (children, misses) = (ChildEdits::new(Rc::new(child.trace), edits), 0);
        } else {
            misses += 1;
        }
        if misses == MISSES_PER_PATH || pair.work - start > WORK_PER_PATH {
            break;
        }
    }
    Ok(())
}

/// Looks for a parting on an unlikely case. It has no part in the bound, so a failure is let pass.
#[inline]
fn compare_extremes(pair: &mut Pair<'_>, case: InputAtSize) -> Result<(), Disagreement> {
    pair.set_leader(Rc::new(RefCell::new(Extremes { sample: pair.sample, previous: 0 })));
    match pair.compare(case.input, RunMode::Bare(case.size)) {
        Ok(_) | Err(Disagreement::BothFail(_)) => Ok(()),
        Err(parted) => Err(parted),
    }
}
