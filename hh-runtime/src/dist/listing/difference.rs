//! Finding the simplest outcome on which two listings differ.

use std::cmp::Reverse;
use std::fmt::Debug;

use super::table::{OutcomeTable, merged};
use crate::dist::arithmetic::Probability;
use crate::dist::trees::{Forest, JointOutcome, MAX_DEPTH};
use crate::sort;

/// An outcome that has different probabilities in the two tables.
pub(crate) struct Difference {
    /// The positions of the cases that it takes to see it.
    pub(crate) cases: Vec<usize>,
    /// How many levels of shrinks it takes.
    pub(crate) depth: usize,
    pub(crate) outcome: JointOutcome,
    pub(crate) probabilities: [Probability; 2],
}

/// A difference that takes as few levels of shrinks, and then as few cases, as any can.
pub(crate) fn smallest_difference<B: PartialEq + Debug>(
    forest: &mut Forest<B>,
    tables: &[OutcomeTable; 2],
    case_count: usize,
) -> Option<Difference> {
    unequal_outcome(forest, tables)?;
    let mut look = |cases: &[usize], depth| {
        let views = tables.each_ref().map(|table| table.view(forest, cases, depth));
        let outcome = unequal_outcome(forest, &views)?;
        let probabilities = views.map(|view| view.probability(forest, &outcome));
        Some(Difference { cases: cases.to_vec(), depth, outcome, probabilities })
    };

    let all: Vec<usize> = (0..case_count).collect();
    let mut depth = 0;
    if look(&all, 0).is_none() {
        let depths: Vec<usize> = (0..MAX_DEPTH).collect();
        let enough = (0..).map(|power| 1 << power).find(|&depth| look(&all, depth).is_some())?;
        depth =
            depths[..MAX_DEPTH.min(enough)].partition_point(|&depth| look(&all, depth).is_none());
    }
    if let Some(single) = all.iter().find_map(|&case| look(&[case], depth)) {
        return Some(single);
    }
    let cases = fewest(all, |cases| look(cases, depth).is_some());
    look(&cases, depth)
}

/// Drops ever shorter stretches of `cases`, the later ones first, while they still `suffice`.
fn fewest(mut cases: Vec<usize>, mut suffice: impl FnMut(&[usize]) -> bool) -> Vec<usize> {
    let mut stretch = cases.len();
    while stretch > 1 {
        stretch = stretch.div_ceil(2);
        for start in (0..cases.len()).step_by(stretch).rev() {
            let rest = [&cases[..start], &cases[cases.len().min(start + stretch)..]].concat();
            if suffice(&rest) {
                cases = rest;
            }
        }
    }
    cases
}

/// Of the outcomes whose probabilities differ, a small one with a wide gap.
fn unequal_outcome<B: PartialEq + Debug>(
    forest: &Forest<B>,
    [left, right]: &[OutcomeTable; 2],
) -> Option<JointOutcome> {
    // Rows that agree cancel out whichever others they equal, so only the rest need merging.
    let only_right = right.rows.iter().filter(|(outcome, _)| left.row(outcome).is_none());
    let mut rows: Vec<(JointOutcome, [Probability; 2])> = (left.rows.iter().chain(only_right))
        .filter(|(outcome, _)| left.row(outcome) != right.row(outcome))
        .map(|(outcome, _)| {
            let sides = [left, right].map(|side| side.row(outcome).cloned());
            (outcome.clone(), sides.map(|side| side.unwrap_or(Probability::ZERO)))
        })
        .collect();
    sort::by_cached_key(&mut rows, |(outcome, [p, q])| {
        (outcome.iter().map(|&tree| forest.size(tree)).sum::<usize>(), Reverse(p.distance(q)))
    });
    merged(forest, rows, |[p, q], [r, s]| [p.plus(r), q.plus(s)])
        .find_map(|(outcome, [p, q])| (p != q).then_some(outcome))
}
