//! Raises a few choices so that elements can go, which counts for more.

use std::ops::Range;

use crate::range::{Bounds, FloatDomain};
use crate::shrink::lists;
use crate::shrink::measure::bulk;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::trace::{Edit, Fill, Kind, Trace};

/// The widest range of which every value is tried.
const NARROW: u128 = 16;
/// No further choice is added to a candidate once there are this many.
const MOST_COMBINED: usize = 32;

/// Raises choices that are in no list, with the rest of the case at its simplest. They may fail
/// alone, or lead past the draws that held the elements.
pub(in crate::shrink) fn outside_lists(search: &mut Search<'_>) -> Budgeted {
    if !search.may_raise() {
        return Ok(());
    }
    let all = search.best().all();
    search.rationed(all.len(), &mut |search| {
        improves(search, all.clone(), &[], lists::outside_any).map(drop)
    })
}

/// Tries `base` with the `simplified` nodes at their simplest, and one of the candidate's `choices`
/// raised, then two, and so on. A raised branch brings up choices of its own.
pub(super) fn improves(
    search: &mut Search<'_>,
    simplified: Range<usize>,
    base: &[Change],
    choices: fn(&Trace) -> Vec<usize>,
) -> Budgeted<bool> {
    // Each has its changes, and the first node that may be raised along with them.
    let mut queue = vec![(base.to_vec(), 0)];
    let (mut next, mut base_bulk) = (0, usize::MAX);
    while next < queue.len() {
        let (changes, start) = std::mem::take(&mut queue[next]);
        let candidate = search.preview_filled(simplified.clone(), Fill::Simplest, &changes)?;
        let best = search.best();
        // A filter may reject the simplest case, and still accept its neighbours.
        let parent = match &candidate {
            Some(candidate) => Some(candidate),
            None => (next == 0).then_some(&*best),
        };
        if let Some(parent) = parent.filter(|parent| bulk(parent) <= base_bulk)
            && queue.len() < MOST_COMBINED
        {
            if next == 0 {
                base_bulk = bulk(parent);
            }
            for &node in &choices(parent) {
                for edit in if node < start { Vec::new() } else { raised(parent, node) } {
                    let change = (parent.nodes[node].site, edit);
                    queue.push(([&changes[..], &[change]].concat(), node + 1));
                }
            }
        }
        if let Some(candidate) = candidate
            && search.judge(candidate)? == Judgement::Improved
        {
            return Ok(true);
        }
        next += 1;
    }
    Ok(false)
}

/// Every value of a narrow range but its origin, or else the next one and the two ends.
fn raised(case: &Trace, node: usize) -> Vec<Edit> {
    let mut edits = Vec::new();
    match case.editable(node) {
        Some(Kind::Number { domain, .. }) => {
            let Bounds { lo, hi, origin } = domain.bounds;
            let mut add = |value| {
                if value != origin {
                    edits.push(Edit::Number(value));
                }
            };
            if domain.bounds.width() <= NARROW {
                for value in lo..hi {
                    add(value);
                }
            } else {
                add(origin.saturating_add(1));
                add(lo);
            }
            add(hi);
        }
        Some(Kind::Float { domain: &FloatDomain { lo, hi, origin, .. }, .. }) => {
            edits = vec![Edit::Float(origin + 1.0), Edit::Float(hi), Edit::Float(lo)];
        }
        _ => {}
    }
    edits
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gens::boolean;
    use crate::shrink::testing::{ints, list, numbers, run};

    #[test]
    fn two_flags_are_raised_in_place_of_a_list() {
        let start = [ints([0, 0, 0]), list([0, 0])].concat();
        let g = (boolean(), boolean(), boolean(), numbers());
        let shrunk = run(outside_lists, g, &start, |(a, b, c, xs)| *a && !b && *c || xs.len() > 1);
        assert_eq!(shrunk.value, (true, false, true, vec![]));
    }
}
