//! Deletes an element along with the one other thing that depends on it.

use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::fingerprint;
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Search};
use crate::sort;

/// The longest list whose pairs are tried. Their number grows as the square of the length.
const LONGEST: usize = 24;
/// The longest run that is tried at every offset.
const LONGEST_RUN: usize = 4;
/// How many numbers are tried as counts.
const COUNTS: usize = 4;

/// Deletes any two elements, such as a push and its pop, and short runs at any offset.
pub(in crate::shrink) fn two_elements(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, LONGEST, |search, list| {
        until_stuck(search, list, |search, list| {
            for first in distinct_positions(list) {
                let pairs =
                    (first + 1..list.len()).map(|b| list.without(|at| at == first || at == b));
                let runs = (first + 3..=list.len().min(first + LONGEST_RUN))
                    .map(|end| list.without(|at| (first..end).contains(&at)));
                for deletion in pairs.chain(runs).flatten() {
                    if search.improves(&deletion)? {
                        return Ok(true);
                    }
                }
            }
            Ok(false)
        })
    })
}

/// Deletes an element and lowers a number by one, such as a push and the capacity that it passes.
pub(in crate::shrink) fn element_and_count(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, 8 * LONGEST, |search, list| {
        until_stuck(search, list, |search, list| {
            let inside = list.node..list.case.end(list.node);
            let mut counts: Vec<_> = NumberView::all(&list.case)
                .filter(|number| !number.is_branch() && !number.is_simplest())
                .filter(|number| number.distance() <= list.len() as u128)
                .collect();
            sort::by_key(&mut counts, |number| inside.contains(&number.node));
            for count in counts.into_iter().take(COUNTS) {
                for position in distinct_positions(list).take(LONGEST) {
                    let Some(deletion) = list.without(|at| at == position) else {
                        return Ok(false);
                    };
                    if search.improves(&[vec![count.lowered_by(1)], deletion].concat())? {
                        return Ok(true);
                    }
                }
            }
            Ok(false)
        })
    })
}

fn until_stuck(
    search: &mut Search<'_>,
    mut list: ListView,
    improve: impl Fn(&mut Search<'_>, &ListView) -> Budgeted<bool>,
) -> Budgeted {
    while improve(search, &list)?
        && let Some(shorter) = list.refreshed(search)
    {
        list = shorter;
    }
    Ok(())
}

/// The positions of the elements that differ from the one before.
fn distinct_positions(list: &ListView) -> impl Iterator<Item = usize> {
    let content = |at: usize| fingerprint(&list.case, list.nodes(at..at + 1));
    (0..list.len()).filter(move |&at| at == 0 || content(at - 1) != content(at))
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
