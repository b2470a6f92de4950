//! Lowers all the integers at once, keeping how they compare.

use crate::loops::Loops;
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Change, Search};
use crate::sort;

/// The most numbers that are renamed. Finding their names takes quadratic time.
const MOST_RENAMED: usize = 500;

/// Replaces each number by its rank. Code that only compares its keys cannot tell the difference.
pub(in crate::shrink) fn by_rank(search: &mut Search<'_>) -> Budgeted {
    let numbers = quantities(search);
    let mut values: Vec<i128> = numbers.iter().map_to_vec(|number| number.value);
    sort::by(&mut values, Ord::cmp);
    values.dedup();
    if values.len() < 2 {
        return Ok(());
    }
    let start = numbers.iter().fold(i128::MAX, |least, number| least.min(number.bounds.origin));
    let rank = |value: i128| values.partition_point(|&other| other < value) as i128;
    // First with the least on the origin, and then with each on its own side of it.
    for offset in [0, rank(start)] {
        let ranked =
            |number: &NumberView| number.set(start.saturating_add(rank(number.value) - offset));
        if search.improves(&numbers.iter().map_to_vec(ranked))? {
            break;
        }
    }
    Ok(())
}

/// Exchanges values throughout the numbers of each range, so that they first appear simplest first.
/// Code that uses them only as names cannot tell the difference.
pub(in crate::shrink) fn by_first_use(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    let mut numbers =
        NumberView::all(&case).filter(|n| !n.is_branch()).take(MOST_RENAMED).collect_vec();
    sort::by_key(&mut numbers, |number| (number.role, number.bounds.lo, number.bounds.hi));
    for group in numbers.chunk_by(|a, b| a.role == b.role && a.bounds == b.bounds) {
        let mut names: Vec<NumberView> = Vec::new();
        let position = |names: &[NumberView], of: &NumberView| {
            names.iter().position(|name| name.value == of.value)
        };
        for number in group {
            if position(&names, number).is_none() {
                names.push(*number);
            }
        }
        let mut simplest_first = names.clone();
        sort::by_key(&mut simplest_first, |name| (name.distance(), name.is_below_origin()));
        if (0..names.len()).any(|at| names[at].value != simplest_first[at].value) {
            let renamed = |n: &NumberView| Some(n.set(simplest_first[position(&names, n)?].value));
            if search.improves(&group.iter().filter_map_to_vec(renamed))? {
                break;
            }
        }
    }
    Ok(())
}

/// Divides all the numbers by one small factor, which keeps the ratios between them.
pub(in crate::shrink) fn divide(search: &mut Search<'_>) -> Budgeted {
    for factor in [2, 3, 5, 7] {
        loop {
            let numbers = quantities(search);
            let divided = |number: &NumberView| number.lowered_to(number.distance() / factor);
            let changes: Vec<Change> =
                numbers.iter().filter_map_to_vec(|n| (!n.is_simplest()).then(|| divided(n)));
            if changes.len() < 2 || !search.improves(&changes)? {
                break;
            }
        }
    }
    Ok(())
}

/// The quantities of the case, or none if they are all at their origins.
fn quantities(search: &Search<'_>) -> Vec<NumberView> {
    if !numbers::raised(search).any(NumberView::is_quantity) {
        return Vec::new();
    }
    numbers::those(search, &NumberView::is_quantity)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shrink::testing::{list, numbers, run};

    #[test]
    fn an_order_is_kept_in_one_call() {
        let fails = |xs: &Vec<i32>| xs[1] < xs[2] && xs[2] < xs[0] && xs[0] == xs[3];
        let shrunk = run(by_rank, numbers(), &list([900, -40, 7, 900]), fails);
        assert_eq!((shrunk.value, shrunk.calls), (vec![2, 0, 1, 2], 1));
    }

    #[test]
    fn a_ratio_is_kept() {
        let fails = |xs: &Vec<i32>| xs[0] > 0 && xs[1] == 3 * xs[0];
        assert_eq!(run(divide, numbers(), &list([120, 360]), fails).value, [1, 3]);
    }
}
