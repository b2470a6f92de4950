//! Deletes an element, and keeps the indices that pointed past it on their own elements.
//!
//! Nothing marks a number as an index, so this guesses. A wrong guess costs one call.

use std::ops::Range;

use crate::shrink::lists::{self, ListView};
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Change, Search};
use crate::sort;
use crate::trace::{Role, Trace};

/// The longest list that is tried.
const LONGEST: usize = 128;
/// How many positions are tried for something that a deleted step had made or removed.
const GUESSES: usize = 6;

/// Moves down the numbers whose range is exactly the positions of `list`, and that are past `deleted`.
pub(super) fn evident_indices(
    search: &Search<'_>,
    list: &ListView,
    deleted: &Range<usize>,
) -> Vec<Change> {
    let len = list.len() as i128;
    let mut changes = Vec::new();
    for number in numbers::raised_among(search, list.node..usize::MAX) {
        if (len - 1..=len).contains(&number.bounds.hi) && number.value >= deleted.end as i128 {
            changes.push(number.lowered_by(deleted.len() as u128));
        }
    }
    changes
}

/// Deletes each element in turn, with each guess at which numbers are indices.
pub(in crate::shrink) fn indices(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, mut list| {
        if list.len() > LONGEST {
            return Ok(());
        }
        for at in (0..list.len()).rev() {
            if at < list.len() && delete(search, &list, at)? {
                let Some(shorter) = list.refreshed(search) else { break };
                list = shorter;
            }
        }
        Ok(())
    })
}

fn delete(search: &mut Search<'_>, list: &ListView, at: usize) -> Budgeted<bool> {
    let Some(deletion) = list.without(&|position| position == at) else { return Ok(false) };
    let case = &list.case;
    let deleted = list.elements[at]..case.end(list.elements[at]);
    let mut plausible = Vec::new();
    for number in numbers::raised(search) {
        if !deleted.contains(&number.node) && 1 <= number.value && number.value <= LONGEST as i128 {
            plausible.push(number);
        }
    }
    // Only a step that took something out of a pool can move a pick off its origin.
    if plausible.is_empty() && !is_any_pick(case, deleted.clone()) {
        return Ok(false);
    }
    let those = |keep: &dyn Fn(&NumberView) -> bool| -> Vec<NumberView> {
        let mut kept = Vec::new();
        for number in &plausible {
            if keep(number) {
                kept.push(*number);
            }
        }
        kept
    };
    let points_past =
        |number: &NumberView| (at as i128 + 1..=list.len() as i128).contains(&number.value);
    let is_inside = |number: &NumberView| (list.node..case.end(list.node)).contains(&number.node);
    let guesses = [
        those(&|number| points_past(number) && !is_inside(number)),
        those(&|number| points_past(number) && is_inside(number)),
        those(&points_past),
    ];
    for guess in &guesses {
        if moves(search, &deletion, guess, false)? {
            return Ok(true);
        }
    }
    // A step may have changed a pool that later steps pick from, at a position that is not known.
    let moved = match search.preview(&deletion)? {
        Some(preview) => numbers::with_moved_ends(case, &preview),
        None => Vec::new(),
    };
    let (mut lowered, mut raised) = (Vec::new(), Vec::new());
    for &(number, end) in &moved {
        if end > number.bounds.hi {
            raised.push(number);
        } else if !number.is_simplest() {
            lowered.push(number);
        }
    }
    if lowered.is_empty() {
        lowered = those(&|number| is_inside(number) && number.node >= deleted.end);
    }
    for &upwards in &[false, true] {
        let pickers = if upwards { &mut raised } else { &mut lowered };
        sort::by_key(pickers, |picker| picker.value);
        while pickers.last().is_some_and(|picker| picker.value > list.len() as i128) {
            pickers.pop();
        }
        let mut guesses = 0;
        for start in 0..pickers.len() {
            if guesses < GUESSES && (start == 0 || pickers[start - 1].value < pickers[start].value)
            {
                if moves(search, &deletion, &pickers[start..], upwards)? {
                    return Ok(true);
                }
                guesses += 1;
            }
        }
    }
    numbers::improves_following(search, &deletion, &moved)
}

/// Tries `deletion` with each of the `indices` moved by one.
fn moves(
    search: &mut Search<'_>,
    deletion: &[Change],
    indices: &[NumberView],
    upwards: bool,
) -> Budgeted<bool> {
    let mut changes = deletion.to_vec();
    for index in indices {
        changes.push(index.moved(1, upwards));
    }
    Ok(!indices.is_empty() && search.improves(&changes)?)
}

fn is_any_pick(case: &Trace, mut nodes: Range<usize>) -> bool {
    nodes.any(
        |node| matches!(NumberView::at(case, node), Some(number) if number.role == Role::Index),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrow::fanout;
    use crate::shrink::testing::{ints, list, number, numbers, run};

    #[test]
    fn elements_that_point_at_each_other_still_do() {
        let coupled =
            |xs: &Vec<i32>| (0..).zip(xs).any(|(i, &j)| i != j && xs.get(j as usize) == Some(&i));
        assert_eq!(run(indices, numbers(), &list([0, 3, 0, 1]), coupled).value, [1, 0]);
    }

    #[test]
    fn an_index_with_a_fixed_range_follows_its_element() {
        let start = [list([1, 1, 2, 1]), ints([2])].concat();
        let fails = |(xs, at): &(Vec<i32>, i32)| xs.get(*at as usize) == Some(&2);
        assert_eq!(run(indices, fanout(numbers(), number()), &start, fails).value.1, 0);
    }
}
