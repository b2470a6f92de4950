//! Tries other branches.

use std::slice;

use super::raise;
use crate::shrink::measure::{bulk, holds_frozen_draws};
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::shrink::{carry, literals, ration};
use crate::trace::{Edit, Fill, Fresh, Kind, Trace};

/// A number this near its origin may be what an `if` or a `match` branches on.
const SWITCH_VALUES: u128 = 8;
/// The most values of a choice whose later values are all tried.
const MOST_BRANCHES: u128 = 16;

/// In a large case, turns every use of a branch into an earlier one that draws the same things, such
/// as each product into a sum. A tape carries all their operands over in one run.
pub(in crate::shrink) fn all_at_once(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    if !ration::is_large(case.nodes.len()) || holds_frozen_draws(&case, case.all()) {
        return Ok(());
    }
    let mut taken: Vec<NumberView> = Vec::new();
    for &node in &search.outline().raised {
        if let Some(branch) = NumberView::at(&case, node).filter(|number| number.is_branch())
            && taken.len() < MOST_BRANCHES as usize
            && !taken
                .iter()
                .any(|other| other.value == branch.value && other.bounds == branch.bounds)
        {
            taken.push(branch);
        }
    }
    for branch in taken {
        for earlier in branch.bounds.lo..branch.value.min(branch.bounds.lo + MOST_BRANCHES as i128)
        {
            let tape = case.tape_with(&|value, domain| {
                let is_it = domain.role.is_branch()
                    && value == branch.value
                    && domain.bounds == branch.bounds;
                if is_it { earlier } else { value }
            });
            if search.improves_on_tape(tape)? {
                return Ok(());
            }
        }
    }
    Ok(())
}

/// Tries each earlier branch at its simplest, and then with the values of the present one.
pub(in crate::shrink) fn earlier(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        if let Some(branch) = NumberView::at(case, index).filter(|number| number.is_branch()) {
            for distance in 0..branch.distance() {
                if carry::improves(search, &[branch.lowered_to(distance)])? {
                    break;
                }
            }
        }
        Ok(false)
    })
}

/// Does the same for any small number, and tries later branches too if they hold fewer elements. A
/// new branch is tried with several values, since its simplest may pass, or be rejected.
pub(in crate::shrink) fn others(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        let is_switch =
            |number: &NumberView| number.is_branch() || number.distance() <= SWITCH_VALUES;
        let Some(switch) = NumberView::at(case, index).filter(is_switch) else { return Ok(false) };
        for distance in 0..switch.distance() {
            let change = switch.lowered_to(distance);
            if carry::improves(search, slice::from_ref(&change))? || explores(search, change)? {
                return Ok(false);
            }
        }
        let has_elements = |node| matches!(case.kind(node), Kind::Element | Kind::Scope { .. });
        if search.may_raise()
            && switch.bounds.width() <= MOST_BRANCHES
            && search.ahead(index + 1).any(has_elements)
        {
            for step in 0..switch.room(true) {
                if explores(search, switch.moved(step + 1, true))? {
                    break;
                }
            }
        }
        Ok(false)
    })
}

/// Tries `change` with the sites that it makes new at their simplest, with the numbers that it
/// removes from the case's text, at the ends of their ranges, a few of them raised if that saves
/// elements, and as they are drawn. If it makes none, the numbers whose ranges it moves are moved along.
fn explores(search: &mut Search<'_>, change: Change) -> Budgeted<bool> {
    let change = &mut vec![change];
    if let Some(simplest) = search.preview_past_filters(change)? {
        let new = carry::unpinned_choices(&simplest);
        if new.is_empty() || !search.is_smaller(&simplest) {
            let moved = numbers::with_moved_ends(&search.best(), &simplest);
            return Ok(search.judge(simplest)? == Judgement::Improved
                || numbers::improves_following(search, change, &moved)?);
        }
        let (new_text, old_text) = (search.describe(), search.describe_best()?);
        let lost = literals::lost(&old_text, &new_text);
        let written = |mut next: usize| {
            with_edits(&simplest, &new, change, &mut |kind| {
                let literal = lost.get(next).filter(|_| literals::is_shown(kind))?;
                next += 1;
                literals::edit(kind, literal)
            })
        };
        let filled = |fill: Fill| with_edits(&simplest, &new, change, &mut |kind| fill.edit(kind));
        if search.improves(change)? {
            return Ok(true);
        }
        for changes in &[written(0), written(1), filled(Fill::Highest), filled(Fill::Lowest)] {
            if search.improves(changes)? {
                return Ok(true);
            }
        }
        if bulk(&simplest) < bulk(&search.best())
            && raise::improves(search, 0..0, change, carry::unpinned_choices)?
        {
            return Ok(true);
        }
    }
    match search.generate(change, Fresh::Drawn, search.best().size)? {
        Some(drawn) => Ok(search.judge(drawn)? == Judgement::Improved),
        None => Ok(false),
    }
}

/// `change`, and the `edit` of each of these `nodes` that has one.
fn with_edits(
    case: &Trace,
    nodes: &[usize],
    change: &[Change],
    edit: &mut dyn FnMut(Kind<'_>) -> Option<Edit>,
) -> Vec<Change> {
    let mut changes = change.to_vec();
    for &node in nodes {
        if let Some(edit) = edit(case.kind(node)) {
            changes.push((case.nodes[node].site, edit));
        }
    }
    changes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::{Either, fanin};
    use crate::gens::{boolean, choice, int, vec};
    use crate::shrink::passes::descend::tests::{sums, to_choices};
    use crate::shrink::testing::{TapeEntry, ints, number, run};

    #[test]
    fn an_earlier_branch_inherits_the_operands() {
        let shrunk = run(earlier, sums(), &to_choices("*3*45"), |sum| sum.ends_with("45"));
        assert_eq!(shrunk.value, "+3+45");
    }

    #[test]
    fn the_elements_of_an_earlier_branch_inherit_from_elements_of_another_shape() {
        let labelled = (boolean(), number()).map(|(_, n)| n);
        let g = choice((vec(number()), vec(labelled).map(|_| vec![7]))).with(0..=9);
        let start = [TapeEntry::Int(1), TapeEntry::Len(1), TapeEntry::Int(0), TapeEntry::Int(5)];
        assert_eq!(run(earlier, g, &start, |xs| xs.iter().any(|&n| n > 0)).value, [5]);
    }

    #[test]
    fn a_branch_whose_simplest_value_is_rejected_is_reached() {
        let side = |flag| if flag { Either::Right(()) } else { Either::Left(()) };
        let odd = int().with(0..100).filter(|n: &i32| n % 2 == 1);
        let g = boolean().map(side).then(fanin(odd, int().with(100..200)));
        assert!(run(others, g, &ints([1, 0]), |_| true).value < 100);
    }
}
