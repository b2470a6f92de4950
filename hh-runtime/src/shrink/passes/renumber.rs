//! Lowers all the integers at once, keeping how they compare.

use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::sort;

/// Replaces each number by its rank. Code that only compares its keys cannot tell the difference.
pub(in crate::shrink) fn by_rank(search: &mut Search<'_>) -> Budgeted {
    let numbers = quantities(search);
    let mut values: Vec<i128> = numbers.iter().map(|number| number.value).collect();
    sort::by(&mut values, Ord::cmp);
    values.dedup();
    let Some(start) = numbers.iter().map(|number| number.bounds.origin).min() else {
        return Ok(());
    };
    if values.len() < 2 {
        return Ok(());
    }
    let rank = |value: i128| values.partition_point(|&other| other < value) as i128;
    // First with the least on the origin, and then with each on its own side of it.
    for offset in [0, rank(start)] {
        let ranked =
            |number: &NumberView| number.set(start.saturating_add(rank(number.value) - offset));
        if search.improves(&numbers.iter().map(ranked).collect::<Vec<_>>())? {
            break;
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
                numbers.iter().filter(|number| !number.is_simplest()).map(divided).collect();
            if changes.len() < 2 || !search.improves(&changes)? {
                break;
            }
        }
    }
    Ok(())
}

fn quantities(search: &Search<'_>) -> Vec<NumberView> {
    NumberView::all(&search.best()).filter(|number| number.is_quantity()).collect()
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
