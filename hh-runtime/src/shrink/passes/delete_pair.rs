//! Deletes an element along with the one other thing that depends on it.

use crate::loops::Loops;
use crate::shrink::amount::Amount;
use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::fingerprint;
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Change, Search};
use crate::sort;

/// The longest list in which every pair is tried. Their number grows as the square of the length.
const LONGEST: usize = 24;
/// The longest run that is tried at every offset.
const LONGEST_RUN: usize = 4;
/// How many numbers are tried as counts.
const COUNTS: usize = 4;

/// Deletes any two elements, such as a push and its pop, and short runs at any offset.
pub(in crate::shrink) fn two_elements(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, list| {
        lists::until_stuck(search, list, |search, list| {
            let is_long = list.len() > LONGEST;
            for first in if is_long { odd_ones(list) } else { distinct_positions(list, LONGEST) } {
                // What a step undoes is mostly not far before it.
                let earlier = (0..if is_long { first } else { 0 }).rev();
                for second in earlier.chain(first + 1..list.len()) {
                    if deletes(search, list, &|at| at == first || at == second, None)? {
                        return Ok(true);
                    }
                }
                for end in first + 3..=list.len().min(first + LONGEST_RUN) {
                    if deletes(search, list, &|at| (first..end).contains(&at), None)? {
                        return Ok(true);
                    }
                }
            }
            Ok(false)
        })
    })
}

/// Deletes an element and moves a number by one, such as a push and the capacity that it passes.
pub(in crate::shrink) fn element_and_count(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, list| {
        lists::until_stuck(search, list, |search, list| {
            let positions = distinct_positions(list, LONGEST);
            for step in steps_of_counts(search, list) {
                for &position in &positions {
                    if deletes(search, list, &|at| at == position, Some(step.clone()))? {
                        return Ok(true);
                    }
                }
            }
            Ok(false)
        })
    })
}

/// Lowers the numbers that are small enough to count the elements. Those in no list are raised too,
/// as they may make up for an element.
fn steps_of_counts(search: &Search<'_>, list: &ListView) -> Vec<Change> {
    let case = &*list.case;
    let (mut steps, mut of_elements) = (Vec::new(), Vec::new());
    for number in numbers::raised(search) {
        let is_inside = case.extent(list.node).contains(&number.node);
        let steps = if is_inside { &mut of_elements } else { &mut steps };
        if number.distance() <= list.len() as u128 && steps.len() < COUNTS {
            steps.push(number.lowered_by(1));
        }
    }
    steps.extend_from_slice(&of_elements);
    steps.truncate(COUNTS);
    for node in lists::outside_any(case) {
        if let Some(number) = NumberView::at(case, node) {
            if !number.is_branch() && number.room(true) > 0 {
                steps.push(number.moved(1, true));
            }
        } else if let Some(float) = Amount::at(case, node) {
            steps.extend_from_slice(&[float.plus(-1.0), float.plus(1.0)]);
        }
    }
    steps.truncate(2 * COUNTS);
    steps
}

fn deletes(
    search: &mut Search<'_>,
    list: &ListView,
    dropped: &dyn Fn(usize) -> bool,
    along_with: Option<Change>,
) -> Budgeted<bool> {
    let Some(deletion) = list.without(dropped) else { return Ok(false) };
    search.improves(&[along_with.as_slice(), &deletion].concat())
}

/// The first `most` positions of elements that differ from the one before.
fn distinct_positions(list: &ListView, most: usize) -> Vec<usize> {
    let content = |at: usize| fingerprint(&list.case, list.nodes(at..at + 1));
    let mut positions = Vec::new();
    for at in 0..list.len() {
        if positions.len() < most && (at == 0 || content(at - 1) != content(at)) {
            positions.push(at);
        }
    }
    positions
}

/// The positions of the elements that are not of the commonest kind, or if there are none, a few.
fn odd_ones(list: &ListView) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..list.len()).collect_vec();
    let kinds = positions.iter().map_to_vec(|&at| list.kind_of(at));
    sort::by_key(&mut positions, |&at| kinds[at]);
    let commonest = kinds[positions[list.len() / 2]];
    let positions = positions.filter_to_vec(|&at| kinds[at] != commonest);
    if positions.is_empty() { distinct_positions(list, LONGEST_RUN) } else { positions }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrow::fanout;
    use crate::shrink::testing::{ints, list, number, numbers, run};

    #[test]
    fn elements_that_cancel_go_together() {
        let fails = |xs: &Vec<i32>| xs.iter().sum::<i32>() == 7;
        assert_eq!(run(two_elements, numbers(), &list([5, 9, 7, -5, -9]), fails).value, [7]);
    }

    #[test]
    fn a_capacity_falls_with_the_elements_that_fill_it() {
        let start = [ints([3]), list([0; 4])].concat();
        let fails = |(capacity, xs): &(i32, Vec<i32>)| xs.len() as i32 == capacity + 1;
        let shrunk = run(element_and_count, fanout(number(), numbers()), &start, fails);
        assert_eq!(shrunk.value, (0, vec![0]));
    }
}
