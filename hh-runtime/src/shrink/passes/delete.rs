//! Deletes runs of elements from lists.

use std::ops::Range;
use std::rc::Rc;

use super::{repoint, simplify};
use crate::shrink::bisect::{self, Periods};
use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::fingerprint;
use crate::shrink::ration;
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::sort;
use crate::trace::Trace;

/// Runs at least this long are also tried at their simplest. Runs that are then alike need only one
/// try between them, which keeps a long list that must stay long from costing a call an element.
const WORTH_SIMPLIFYING: usize = 8;
/// How many failures in a row make a large list skip the rest of a sweep, or the rest of the long runs.
const PATIENCE: usize = 3;
/// The run that a large list skips to.
const SHORT_RUN: usize = 8;

pub(in crate::shrink) fn ends_of_long_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_long(search, &mut cut_ends)
}

/// Cuts both ends off each list, and then deletes ever shorter runs from it.
pub(in crate::shrink) fn chunks(search: &mut Search<'_>) -> Budgeted {
    lists::each(search, &mut shorten)
}

/// Cuts a whole number of blocks off each list, for a failure that depends on its length modulo one.
pub(in crate::shrink) fn whole_blocks(search: &mut Search<'_>) -> Budgeted {
    lists::each_shortenable(search, &mut |search, list| {
        let least = list.least_len();
        let spare = (list.len() - least) as u128;
        bisect::lower_by_a_period(search, spare, Periods::RoundAndUpTo(3), &mut |search, spare| {
            let Some(list) = list.refreshed(search) else { return Ok(Judgement::Useless) };
            search.attempt(&list.without(&|at| at >= least + spare as usize).unwrap_or_default())
        })
    })
}

/// Deletes the same elements from lists that are equal, such as a key that is stored and looked up.
pub(in crate::shrink) fn from_equal_lists(search: &mut Search<'_>) -> Budgeted {
    from_alike(search, |case, node| fingerprint(case, case.extent(node)))
}

/// Deletes the same positions from lists of one length, such as the operands of a dot product.
pub(in crate::shrink) fn from_parallel_lists(search: &mut Search<'_>) -> Budgeted {
    from_alike(search, |case, node| case.children(node).count() as u64)
}

fn from_alike(search: &mut Search<'_>, likeness: fn(&Trace, usize) -> u64) -> Budgeted {
    let case = search.best();
    let mut alike = Vec::new();
    for node in case.all() {
        if case.nodes[node].inner() > 0 && lists::lengths(&case, node).is_some() {
            alike.push((likeness(&case, node), node));
        }
    }
    sort::by(&mut alike, Ord::cmp);
    search.rationed(case.nodes.len(), &mut |search| {
        let mut group = Vec::new();
        for at in 0..alike.len() {
            let (likeness, node) = alike[at];
            let is_last = at + 1 == alike.len() || alike[at + 1].0 != likeness;
            // A list is not parallel to one that it holds.
            if is_last || alike[at + 1].1 >= case.end(node) {
                group.push(node);
            }
            if is_last {
                shorten_together(search, &case, &group)?;
                group.clear();
            }
        }
        Ok(())
    })
}

fn shorten_together(search: &mut Search<'_>, case: &Rc<Trace>, lists: &[usize]) -> Budgeted {
    if lists.len() > 1
        && let Some(list) = ListView::at(case, lists[0])
        && let Some(mut list) = list.refreshed(search)
    {
        for &node in &lists[1..] {
            list.add_companions([case.nodes[node].site]);
        }
        shorten(search, list)?;
    }
    Ok(())
}

fn cut_ends(search: &mut Search<'_>, list: ListView) -> Budgeted {
    let ends: [fn(usize, usize) -> Range<usize>; 2] =
        [|len, kept| kept..len, |len, kept| 0..len - kept];
    let mut latest = Some(list);
    for end in ends {
        let Some(list) = &latest else { break };
        let (mut len, least) = (list.len(), list.least_len());
        bisect::lower(search, len.saturating_sub(least) as u128, &mut |search, spare| {
            let kept = least + spare as usize;
            // Lengths next to a rejected one are no likelier to do, so there is no stepping over.
            let Some(list) = &latest else { return Ok(Judgement::Useless) };
            if !delete(search, list, end(len, kept))? {
                return Ok(Judgement::Useless);
            }
            (len, latest) = (kept, list.refreshed(search).filter(|list| list.len() == kept));
            Ok(Judgement::Improved)
        })?;
    }
    Ok(())
}

fn shorten(search: &mut Search<'_>, mut list: ListView) -> Budgeted {
    let nodes = |list: &ListView| list.case.extent(list.node).len();
    search.rationed(nodes(&list), &mut |search| cut_ends(search, list.clone()))?;
    let (mut run, mut fruitless) = (usize::MAX, 0);
    while let Some(latest) = list.refreshed(search).filter(|list| run > 1 && list.len() > 0) {
        list = latest;
        let is_large = ration::is_large(nodes(&list));
        run = run.div_ceil(2).min(if is_large && fruitless >= PATIENCE {
            SHORT_RUN
        } else {
            list.len()
        });
        let before = search.improvements();
        search.rationed(nodes(&list), &mut |search| sweep(search, list.clone(), run, is_large))?;
        fruitless = if search.improvements() > before { 0 } else { fruitless + 1 };
    }
    Ok(())
}

/// Tries each run of `run` elements. It goes backwards, as later steps depend on earlier ones.
///
/// In a large list, a few failures end the sweep unless it is of single elements, and a success
/// doubles the next run.
fn sweep(search: &mut Search<'_>, mut list: ListView, run: usize, is_large: bool) -> Budgeted {
    let is_fixed = list.len() <= list.least_len();
    let (mut end, mut next_run, mut failures) = (list.len(), run, 0);
    let mut undeletable = None;
    while end > 0 && !(is_fixed && run == 1) && !(is_large && run > 1 && failures == PATIENCE) {
        let range = end.saturating_sub(next_run)..end;
        let content = Some((range.len(), fingerprint(&list.case, list.nodes(range.clone()))));
        let deleted = content != undeletable && delete(search, &list, range.clone())?;
        if !deleted && next_run > run {
            next_run /= 2;
            continue;
        }
        let simplifies = range.len() >= WORTH_SIMPLIFYING || (is_fixed && range.len() > 1);
        if deleted || (simplifies && simplify::extent(search, list.nodes(range.clone()))?) {
            let Some(changed) = list.refreshed(search) else { break };
            (list, undeletable, failures) = (changed, None, 0);
            next_run *= if is_large && deleted { 2 } else { 1 };
        } else if content != undeletable {
            (undeletable, failures) = (content, failures + 1);
        }
        end = range.start.min(list.len());
    }
    Ok(())
}

fn delete(search: &mut Search<'_>, list: &ListView, range: Range<usize>) -> Budgeted<bool> {
    if list.len() < list.least_len() + range.len() {
        return Ok(false);
    }
    let Some(deletion) = list.without(&|at| range.start <= at && at < range.end) else {
        return Ok(false);
    };
    let moved_indices = repoint::evident_indices(search, list, &range);
    if !moved_indices.is_empty() && search.improves(&[&deletion[..], &moved_indices].concat())? {
        return Ok(true);
    }
    search.improves(&deletion)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::arrow::{arr, fanout, second};
    use crate::gens::{int, vec};
    use crate::shrink::testing::{TapeEntry, ints, list, number, numbers, run};

    #[test]
    fn one_element_in_a_thousand_takes_few_calls() {
        let shrunk = run(chunks, numbers(), &list(0..1_000), |xs| xs.contains(&617));
        assert_eq!(shrunk.value, [617]);
        assert!(shrunk.calls <= 20, "{} calls", shrunk.calls);
    }

    #[test]
    fn a_list_that_must_stay_long_takes_few_calls() {
        let shrunk =
            run(chunks, numbers(), &list(0..1_000), |xs| xs.len() > 500 && xs.contains(&99));
        assert_eq!(shrunk.value.len(), 501);
        assert!(shrunk.calls <= 120, "{} calls", shrunk.calls);
    }

    #[test]
    fn a_length_that_was_drawn_earlier_falls_with_the_list() {
        let g = int::<usize>().with(0..=9).then(vec(number()));
        let start = [ints([5]), list(1..=5)].concat();
        assert_eq!(run(chunks, g, &start, |xs| xs.contains(&2) && xs.contains(&4)).value, [2, 4]);
    }

    #[test]
    fn a_column_is_deleted_from_every_row() {
        let g = int::<usize>().with(0..=9).map(|width| (2, width)).then(vec(vec(number())));
        let start = [vec![TapeEntry::Int(3), TapeEntry::Len(2)], list(1..=3), list(4..=6)].concat();
        let fails = |rows: &Vec<Vec<i32>>| rows[0].contains(&2) && rows[1].contains(&5);
        assert_eq!(run(chunks, g, &start, fails).value, [[2], [5]]);
    }

    #[test]
    fn a_row_of_a_square_matrix_goes_with_its_column() {
        let g = int::<usize>().with(0..=9).map(|side| (side, side)).then(vec(vec(number())));
        let rows = [list(1..=3), list(4..=6), list(7..=9)].concat();
        let start = [vec![TapeEntry::Int(3), TapeEntry::Len(3)], rows].concat();
        let fails = |rows: &Vec<Vec<i32>>| [6, 8, 9].iter().all(|n| rows.concat().contains(n));
        assert_eq!(run(chunks, g, &start, fails).value, [[5, 6], [8, 9]]);
    }

    #[test]
    fn an_index_keeps_pointing_at_its_element() {
        let with_indices = arr(|xs: Vec<i32>| (xs.clone(), 0..xs.len()));
        let g = numbers().then(with_indices).then(second(int()));
        let start = [list(10..20), ints([6])].concat();
        let shrunk = run(chunks, g, &start, |(xs, at)| xs[*at] == 16 && xs.contains(&18));
        assert_eq!(shrunk.value, (vec![16, 18], 0));
    }

    #[test]
    fn a_length_keeps_its_remainder() {
        let shrunk = run(whole_blocks, numbers(), &list([0; 703]), |xs| xs.len() % 64 == 63);
        assert_eq!(shrunk.value.len(), 63);
    }

    #[test]
    fn parallel_lists_stay_aligned() {
        let start = [list(1..=3), list(4..=6)].concat();
        let fails = |(a, b): &(Vec<i32>, Vec<i32>)| a.len() == b.len() && b.contains(&5);
        let shrunk = run(from_parallel_lists, fanout(numbers(), numbers()), &start, fails);
        assert_eq!(shrunk.value, (vec![2], vec![5]));
    }

    #[test]
    fn equal_lists_stay_equal() {
        let start = [list(1..=3), list(1..=3)].concat();
        let g = fanout(numbers(), numbers());
        let shrunk = run(from_equal_lists, g, &start, |(a, b)| a == b && a.contains(&2));
        assert_eq!(shrunk.value, (vec![2], vec![2]));
    }
}
