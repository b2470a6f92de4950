//! Lowers all the integers at once, keeping how they compare.

use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::sort;

/// The most numbers that are renamed. Finding their names takes quadratic time.
const MOST_RENAMED: usize = 500;

/// Replaces each number by its rank. Code that only compares its keys cannot tell the difference.
pub(in crate::shrink) fn by_rank(search: &mut Search<'_>) -> Budgeted {
    if !numbers::raised(search).any(NumberView::is_quantity) {
        return Ok(());
    }
    let numbers = numbers::those(search, &NumberView::is_quantity);
    let (mut sorted, mut values, mut start) = (Vec::new(), Vec::new(), i128::MAX);
    for number in &numbers {
        sorted.push(number.value);
        start = start.min(number.bounds.origin);
    }
    sort::by(&mut sorted, Ord::cmp);
    for &value in &sorted {
        if values.last() != Some(&value) {
            values.push(value);
        }
    }
    if values.len() < 2 {
        return Ok(());
    }
    let rank = |value: i128| values.partition_point(|&other| other < value) as i128;
    // First with the least on the origin, and then with each on its own side of it.
    for &offset in &[0, rank(start)] {
        let ranked = |n: NumberView| n.set(start.saturating_add(rank(n.value) - offset));
        if numbers::attempt_each(search, &numbers, &ranked)? == Judgement::Improved {
            break;
        }
    }
    Ok(())
}

/// Exchanges values throughout the numbers of each range, so that they first appear simplest first.
/// Code that uses them only as names cannot tell the difference.
pub(in crate::shrink) fn by_first_use(search: &mut Search<'_>) -> Budgeted {
    let mut numbers = numbers::those(search, &|number| !number.is_branch());
    numbers.truncate(MOST_RENAMED);
    while !numbers.is_empty() {
        let (first, mut group, mut others) = (numbers[0], Vec::new(), Vec::new());
        for &number in &numbers {
            let is_alike = number.role == first.role && number.bounds == first.bounds;
            if is_alike { &mut group } else { &mut others }.push(number);
        }
        if renames(search, &group)? {
            break;
        }
        numbers = others;
    }
    Ok(())
}

fn renames(search: &mut Search<'_>, group: &[NumberView]) -> Budgeted<bool> {
    let mut names = Vec::new();
    for number in group {
        if position(&names, number.value) == names.len() {
            names.push(number.value);
        }
    }
    let (mut simplest_first, origin) = (names.clone(), group[0].bounds.origin);
    sort::by_key(&mut simplest_first, |&name| (name.abs_diff(origin), name < origin));
    let renamed = |number: NumberView| number.set(simplest_first[position(&names, number.value)]);
    Ok(names != simplest_first
        && numbers::attempt_each(search, group, &renamed)? == Judgement::Improved)
}

/// Where `value` is among `names`, or their number if it is not.
fn position(names: &[i128], value: i128) -> usize {
    let mut at = 0;
    while at < names.len() && names[at] != value {
        at += 1;
    }
    at
}

/// Divides all the numbers by one small factor, which keeps the ratios between them.
pub(in crate::shrink) fn divide(search: &mut Search<'_>) -> Budgeted {
    for &factor in &[2, 3, 5, 7] {
        loop {
            let raised = numbers::those(search, &|n| n.is_quantity() && !n.is_simplest());
            let divided = |number: NumberView| number.lowered_to(number.distance() / factor);
            if raised.len() < 2
                || numbers::attempt_each(search, &raised, &divided)? != Judgement::Improved
            {
                break;
            }
        }
    }
    Ok(())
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
