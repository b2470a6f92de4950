//! Deletes an element, and keeps the indices that pointed past it on their own elements.
//!
//! Nothing marks a number as an index, so this guesses. A wrong guess costs one call.

use std::ops::Range;

use crate::loops::Loops;
use crate::shrink::lists::{self, ListView};
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Change, Search};
use crate::sort;
use crate::trace::{Role, Trace};

/// The longest list that is tried.
const LONGEST: usize = 128;
/// How many positions are tried for something that a deleted step had made.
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
    let plausible: Vec<NumberView> = numbers::raised(search).filter_to_vec(|number| {
        !deleted.contains(&number.node) && (1..=LONGEST as i128).contains(&number.value)
    });
    // Only a step that took something out of a pool can move a pick off its origin.
    if plausible.is_empty() && !is_any_pick(case, deleted.clone()) {
        return Ok(false);
    }
    let those = |keep: &dyn Fn(&NumberView) -> bool| -> Vec<NumberView> {
        plausible.iter().copied().filter_to_vec(keep)
    };
    let points_past =
        |number: &NumberView| (at as i128 + 1..=list.len() as i128).contains(&number.value);
    let is_inside = |number: &NumberView| (list.node..case.end(list.node)).contains(&number.node);
    let mut guesses = vec![
        those(&|number| points_past(number) && !is_inside(number)),
        those(&|number| points_past(number) && is_inside(number)),
        those(&points_past),
    ];
    // A step may have added to a pool that later steps pick from, at a position that is not known.
    let moved = match search.preview(&deletion)? {
        Some(preview) => numbers::with_moved_ends(case, &preview),
        None => Vec::new(),
    };
    let mut pickers = Vec::new();
    for &(number, end) in &moved {
        if end < number.bounds.hi && !number.is_simplest() {
            pickers.push(number);
        }
    }
    if pickers.is_empty() {
        pickers = those(&|number| is_inside(number) && number.node >= deleted.end);
    }
    let mut pickers = pickers.filter_to_vec(|picker| picker.value <= list.len() as i128);
    sort::by_key(&mut pickers, |picker| picker.value);
    let mut starts =
        (0..pickers.len()).filter_to_vec(|&i| i == 0 || pickers[i - 1].value < pickers[i].value);
    starts.truncate(GUESSES);
    for start in starts {
        guesses.push(pickers[start..].to_vec());
    }
    for guess in &guesses {
        let lowered = guess.iter().map_to_vec(|index| index.lowered_by(1));
        if !lowered.is_empty() && search.improves(&[&lowered[..], &deletion].concat())? {
            return Ok(true);
        }
    }
    numbers::improves_following(search, &deletion, &moved)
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
