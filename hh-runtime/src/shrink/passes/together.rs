//! Lowers several integers at once, where the failure depends on how they relate.

use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Search};
use crate::shrink::{bisect, pairs};
use crate::sort;

/// The widest gap between numbers that count as near each other.
const NEAR: u128 = 16;

/// Lowers each set of equal numbers as one.
pub(in crate::shrink) fn equal(search: &mut Search<'_>) -> Budgeted {
    lower_groups(search, |a, b| a.role == b.role && a.value == b.value)
}

/// Lowers equal numbers that have one range too, in case others are equal to them by chance.
pub(in crate::shrink) fn equal_in_one_range(search: &mut Search<'_>) -> Budgeted {
    lower_groups(search, |a, b| a.role == b.role && a.value == b.value && a.bounds == b.bounds)
}

/// Shifts each cluster of nearby numbers, keeping the gaps between them.
pub(in crate::shrink) fn nearby(search: &mut Search<'_>) -> Budgeted {
    lower_groups(search, |a, b| {
        a.role == b.role && !a.is_branch() && a.value.abs_diff(b.value) <= NEAR
    })
}

/// Lowers any two numbers by one amount, such as the ends of an interval.
pub(in crate::shrink) fn pairs(search: &mut Search<'_>) -> Budgeted {
    pairs::each_of_integers(search, |search, first, second| {
        if second.is_simplest() && second.value != first.value {
            return Ok(());
        }
        lower_together(search, &[first, second])
    })
}

/// Lowers each run of numbers, in order of value, whose neighbours `belong` together.
fn lower_groups(search: &mut Search<'_>, belong: fn(&NumberView, &NumberView) -> bool) -> Budgeted {
    // A number on its origin is left in unless that is zero: its range may depend on another.
    let mut numbers =
        numbers::those(search, &|n| !n.is_simplest() || (n.is_quantity() && n.value != 0));
    sort::by_key(&mut numbers, |number| (number.role, number.value, number.bounds.hi));
    search.rationed(search.best().nodes.len(), &mut |search| {
        let mut group = Vec::new();
        for at in 0..numbers.len() {
            if let Some(number) = numbers[at].refreshed(search) {
                group.push(number);
            }
            if at + 1 == numbers.len() || !belong(&numbers[at], &numbers[at + 1]) {
                if group.len() > 1 {
                    lower_together(search, &group)?;
                }
                group.clear();
            }
        }
        Ok(())
    })
}

/// Moves all of `group` by one amount, as far as the case still fails.
fn lower_together(search: &mut Search<'_>, group: &[NumberView]) -> Budgeted {
    let mut reach = 0;
    for number in group {
        // One that sits on its origin may yet follow another, on which its range depends.
        if !number.is_simplest() && (reach == 0 || number.distance() < reach) {
            reach = number.distance();
        }
    }
    bisect::lower(search, reach, &mut |search, left| {
        numbers::attempt_each(search, group, &|number| number.lowered_by(reach - left))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arrow::fanout;
    use crate::shrink::testing::{ints, list, number, numbers, run};

    #[test]
    fn equal_numbers_stay_equal() {
        let fails = |xs: &Vec<i32>| xs[0] == xs[2] && xs[0] >= 10;
        assert_eq!(run(equal, numbers(), &list([5_000, 7, 5_000]), fails).value, [10, 7, 10]);
    }

    #[test]
    fn nearby_numbers_keep_their_gaps() {
        let fails = |xs: &Vec<i32>| xs[0] == xs[1] + 1 && xs[2] == xs[1] + 3 && xs[0] >= 10;
        assert_eq!(run(nearby, numbers(), &list([9_001, 9_000, 9_003]), fails).value, [10, 9, 12]);
    }

    #[test]
    fn distant_numbers_keep_their_gap() {
        let shrunk =
            run(pairs, fanout(number(), number()), &ints([700, 1_700]), |(a, b)| b - a == 1_000);
        assert_eq!(shrunk.value, (0, 1_000));
    }
}
