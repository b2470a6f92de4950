//! Reorders elements and subtrees so that the simpler come first.

use crate::loops::Loops;
use crate::shrink::carry;
use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::{compare, holds_frozen_draws};
use crate::shrink::search::{Budgeted, Search};
use crate::sort;
use crate::trace::{Edit, Kind, Site};

/// In a longer list, only sorting the whole is tried.
const LONGEST: usize = 64;
/// The longest list in which elements that are not neighbours change places.
const LONGEST_FOR_ALL_PAIRS: usize = 8;
/// How many later scopes each scope is tried in the place of.
const PARTNERS: usize = 16;
/// The most scopes that are put in order. That takes quadratically many swaps, and removes nothing.
const MOST_SCOPES: usize = 64;

/// Sorts each list, or else swaps neighbours that are out of order.
pub(in crate::shrink) fn elements(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        let Some(list) = ListView::at(&search.best(), node) else { return Ok(false) };
        if !fails_to_sort(search, &list)? || list.len() > LONGEST {
            return Ok(false);
        }
        let order = |a: &usize, b: &usize| compare(case, case.extent(*a), case, case.extent(*b));
        let mut current = list.elements.to_vec();
        for start in 1..current.len() {
            for at in (1..=start).rev() {
                let mut swapped = current.clone();
                swapped.swap(at - 1, at);
                if order(&current[at], &current[at - 1]).is_ge()
                    || !arranges(search, &list, &swapped)?
                {
                    break;
                }
                current = swapped;
            }
        }
        Ok(false)
    })
}

/// Tries `list` sorted, unless it is or must stay as it is, and says whether that was in vain.
pub(super) fn fails_to_sort(search: &mut Search<'_>, list: &ListView) -> Budgeted<bool> {
    let case = &*list.case;
    if holds_frozen_draws(case, case.extent(list.node)) {
        return Ok(false);
    }
    let mut sorted = list.elements.to_vec();
    sort::by(&mut sorted, |a, b| compare(case, case.extent(*a), case, case.extent(*b)));
    Ok(*sorted != *list.elements && !arranges(search, list, &sorted)?)
}

/// Moves an element of a short list before an earlier one that is less simple, or swaps the two.
pub(in crate::shrink) fn distant_elements(search: &mut Search<'_>) -> Budgeted {
    lists::each_short(search, &mut |search, list| {
        let case = &*list.case;
        if list.len() > LONGEST_FOR_ALL_PAIRS || holds_frozen_draws(case, case.extent(list.node)) {
            return Ok(());
        }
        for first in 0..list.len() {
            for second in first + 2..list.len() {
                if compare(case, list.nodes(second..second + 1), case, list.nodes(first..first + 1))
                    .is_ge()
                {
                    continue;
                }
                let (mut moved, mut swapped) = (list.elements.to_vec(), list.elements.to_vec());
                let element = moved.remove(second);
                moved.insert(first, element);
                swapped.swap(first, second);
                if arranges(search, &list, &moved)? || arranges(search, &list, &swapped)? {
                    return Ok(());
                }
            }
        }
        Ok(())
    })
}

/// Tries `list` with its `elements` in this order.
fn arranges(search: &mut Search<'_>, list: &ListView, elements: &[usize]) -> Budgeted<bool> {
    let keys: Vec<Site> = elements.iter().map_to_vec(|&element| list.case.nodes[element].site);
    search.improves(&[(list.site(), Edit::Elements(keys.into()))])
}

/// Swaps two values of one generator, such as two subtrees, where the later is the simpler.
pub(in crate::shrink) fn scopes(search: &mut Search<'_>) -> Budgeted {
    if search.best().kinds().filter_count(|kind| matches!(kind, Kind::Scope { .. })) > MOST_SCOPES {
        return Ok(());
    }
    search.each_node(&mut |search, case, first| {
        let movable =
            |index| case.scope(index).filter(|_| !holds_frozen_draws(case, case.extent(index)));
        let Some((first_key, family)) = movable(first) else { return Ok(false) };
        let mut partners = 0;
        for second in search.ahead(case.end(first)) {
            let Some((second_key, other)) = movable(second) else { continue };
            partners += usize::from(other == family);
            if partners > PARTNERS {
                break;
            }
            if other != family
                || compare(case, case.extent(second), case, case.extent(first)).is_ge()
            {
                continue;
            }
            let swap = [
                (case.nodes[first].site, Edit::Key(second_key)),
                (case.nodes[second].site, Edit::Key(first_key)),
            ];
            if carry::improves(search, &swap)? {
                return Ok(true);
            }
        }
        Ok(false)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::fanout;
    use crate::gens::vec;
    use crate::shrink::passes::descend::tests::{sums, to_choices};
    use crate::shrink::testing::{TapeEntry, ints, list, number, numbers, run};

    #[test]
    fn a_list_is_sorted_in_one_call() {
        let shrunk = run(elements, numbers(), &list([2, -1, 0, 1]), |_| true);
        assert_eq!((shrunk.value, shrunk.calls), (vec![0, 1, -1, 2], 1));
    }

    #[test]
    fn what_cannot_be_sorted_is_sorted_in_part() {
        assert_eq!(
            run(elements, numbers(), &list([3, 2, 1, 0]), |xs| xs[3] == 0).value,
            [1, 2, 3, 0]
        );
    }

    #[test]
    fn pruned_values_keep_their_order() {
        let g = vec(fanout(number(), number().prune())).with(2);
        let start = [vec![TapeEntry::Len(2)], ints([9, 1, 0, 2])].concat();
        assert_eq!(run(elements, g, &start, |_| true).calls, 0);
    }

    #[test]
    fn the_simpler_subtree_comes_first() {
        let fails = |sum: &String| sum.len() == 5 && sum.contains("*12");
        assert_eq!(run(scopes, sums(), &to_choices("+*123"), fails).value, "+3*12");
    }
}
