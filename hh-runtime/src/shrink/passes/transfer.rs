//! Moves an amount from one integer to a later one, keeping their sum.

use crate::shrink::lists::{self, ListView};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::shrink::{bisect, pairs};
use crate::trace::{Edit, Trace};

/// How many later numbers each is offered to, when its element is deleted.
const HEIRS: usize = 2;

/// Lowers a number as far as a later one can make up for.
pub(in crate::shrink) fn amounts(search: &mut Search<'_>) -> Budgeted {
    pairs::each_of_integers(search, |search, from, to| {
        let fitting = from.distance().min(to.room(!from.is_below_origin()));
        if fitting == 0 {
            return Ok(());
        }
        // Sums that wrap are kept by an amount that does not fit, too.
        if from.is_quantity()
            && fitting < from.distance()
            && search.improves(&moved(from, to, from.distance()))?
        {
            return Ok(());
        }
        let is_simpler = to.bounds.origin == from.bounds.origin && to.distance() < from.distance();
        if is_simpler && search.improves(&[from.set(to.value), to.set(from.value)])? {
            return Ok(());
        }
        // Picks stand for amounts less often.
        let lower = if from.is_quantity() { bisect::lower } else { bisect::lower_if_a_step_does };
        lower(search, fitting, &mut |search, left| search.attempt(&moved(from, to, fitting - left)))
    })
}

/// Deletes the element that holds a number, and adds the number to a later one.
pub(in crate::shrink) fn merge_elements(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, mut list| {
        let mut holder = 0;
        while holder < list.len() {
            if !merges(search, &list, holder)? {
                holder += 1;
            } else if let Some(shorter) = list.refreshed(search) {
                list = shorter;
            } else {
                break;
            }
        }
        Ok(())
    })
}

fn merges(search: &mut Search<'_>, list: &ListView, holder: usize) -> Budgeted<bool> {
    let case = &*list.case;
    let (mut node, end) = (list.elements[holder], case.end(list.elements[holder]));
    while node < end {
        let mut heirs = 0;
        for to in search.ahead(end) {
            if heirs == HEIRS || !is_worth_adding(case, node) {
                break;
            }
            if let Some(sum) = sum(case, node, to) {
                let Some(mut changes) = list.without(&|at| at == holder) else { return Ok(false) };
                changes.push(sum);
                if search.improves(&changes)? {
                    return Ok(true);
                }
                heirs += 1;
            }
        }
        // The numbers of an inner list have their own turn.
        node = if lists::lengths(case, node).is_some() { case.end(node) } else { node + 1 };
    }
    Ok(false)
}

/// Whether `node` is a quantity or a float other than zero.
fn is_worth_adding(case: &Trace, node: usize) -> bool {
    match NumberView::at(case, node) {
        Some(number) => number.is_quantity() && number.value != 0,
        None => matches!(case.float(node), Some((value, _)) if value != 0.0),
    }
}

/// The change that adds the number at `from` to that at `to`, if they have one range.
fn sum(case: &Trace, from: usize, to: usize) -> Option<Change> {
    if let (Some((from, of_from)), Some((value, domain))) = (case.float(from), case.float(to)) {
        return (of_from == domain).then_some((case.nodes[to].site, Edit::Float(value + from)));
    }
    let (from, to) = (NumberView::at(case, from)?, NumberView::at(case, to)?);
    let sum = to.set(wrapped(to, from.value.unsigned_abs(), from.value < 0));
    (to.role == from.role && to.bounds == from.bounds).then_some(sum)
}

fn moved(from: NumberView, to: NumberView, amount: u128) -> [Change; 2] {
    [from.lowered_by(amount), to.set(wrapped(to, amount, from.is_below_origin()))]
}

/// `number` moved by `amount`, coming in at one end of its range if it leaves by the other.
fn wrapped(number: NumberView, amount: u128, downwards: bool) -> i128 {
    let (lo, hi, width) = (number.bounds.lo, number.bounds.hi, number.bounds.width());
    let amount = width.checked_add(1).map_or(amount, |count| amount % count);
    let room = number.value.abs_diff(if downwards { lo } else { hi });
    match (downwards, amount.checked_sub(room)) {
        (true, None | Some(0)) => number.value.wrapping_sub_unsigned(amount),
        (false, None | Some(0)) => number.value.wrapping_add_unsigned(amount),
        (true, Some(over)) => hi.wrapping_sub_unsigned(over - 1),
        (false, Some(over)) => lo.wrapping_add_unsigned(over - 1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{int, vec};
    use crate::shrink::testing::{list, run};

    #[test]
    fn a_sum_gathers_at_the_end_as_far_as_the_range_allows() {
        let g = vec(int()).with((3, 0..=100));
        let shrunk = run(amounts, g, &list([50, 60, 40]), |xs| xs.iter().sum::<i32>() >= 150);
        assert_eq!(shrunk.value, [0, 50, 100]);
    }

    #[test]
    fn a_wrapping_sum_is_kept() {
        let g = vec(int::<u8>()).with((2, ..));
        let shrunk = run(amounts, g, &list([200, 100]), |xs| xs[0].wrapping_add(xs[1]) == 44);
        assert_eq!(shrunk.value, [0, 44]);
    }

    #[test]
    fn elements_that_cannot_be_zero_are_merged() {
        let g = vec(int()).with((0..9, 1..=100));
        let shrunk = run(merge_elements, g, &list([0, 0, 47]), |xs| xs.iter().sum::<i32>() == 50);
        assert_eq!(shrunk.value, [50]);
    }
}
