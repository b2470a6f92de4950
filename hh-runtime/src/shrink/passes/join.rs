//! Moves elements from one list into a later one.

use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::holds_frozen_draws;
use crate::shrink::search::{Budgeted, Change, Search};
use crate::trace::{Kind, Trace};

/// How many later lists each list is offered to.
const TARGETS: usize = 4;

/// Joins each list onto a later one, or else hands over as many elements as fit, or else one.
pub(in crate::shrink) fn lists(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, node| {
        if case.nodes[node].inner() == 0
            || lists::lengths(case, node).is_none()
            || holds_frozen_draws(case, case.extent(node))
        {
            return Ok(false);
        }
        let targets = later_lists(case, node);
        if targets.is_empty() {
            return Ok(false);
        }
        let Some(source) = ListView::tied(search, node)? else { return Ok(false) };
        for target in targets {
            if let Some(target) = ListView::tied(search, target)?
                && move_into(search, &source, &target)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    })
}

fn move_into(search: &mut Search<'_>, source: &ListView, target: &ListView) -> Budgeted<bool> {
    let len = source.len();
    let with_last = |count: usize| {
        target
            .with_keys([&source.keys(len - count..len)[..], &target.keys(0..target.len())].concat())
    };
    if let Some(joined) = with_last(len)
        && let Some(deletion) = without_holder(search, source, target)?
        && search.improves(&[&joined[..], &deletion].concat())?
    {
        return Ok(true);
    }
    let room = target.greatest_len().saturating_sub(target.len());
    let most = room.min(len.saturating_sub(source.least_len()));
    if most == 0 {
        return Ok(false);
    }
    for count in [most, 1] {
        if let (Some(longer), Some(shorter)) =
            (with_last(count), source.with_keys(source.keys(0..len - count)))
            && search.improves(&[&longer[..], &shorter].concat())?
        {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The changes that delete the element of an outer list in which `source` lies, and `target` not.
fn without_holder(
    search: &mut Search<'_>,
    source: &ListView,
    target: &ListView,
) -> Budgeted<Option<Vec<Change>>> {
    let case = &source.case;
    let Some(outer) = enclosing_list(case, source.node) else { return Ok(None) };
    let Some(outer) = ListView::tied(search, outer)? else { return Ok(None) };
    let holder = outer.elements.partition_point(|&element| element < source.node) - 1;
    let holds_target = target.node < case.end(outer.elements[holder]);
    Ok(outer.without(&|at| at == holder).filter(|_| !holds_target))
}

/// The innermost list that node `inner` is in.
fn enclosing_list(case: &Trace, inner: usize) -> Option<usize> {
    let mut node = inner;
    while node > 0 {
        node -= 1;
        if matches!(case.kind(node), Kind::List { .. } | Kind::Loop) && case.end(node) > inner {
            return Some(node);
        }
    }
    None
}

/// The next few lists after the one at `node`, passing over full ones and those inside others.
fn later_lists(case: &Trace, node: usize) -> Vec<usize> {
    let mut found = Vec::new();
    let mut next = case.end(node);
    while next < case.nodes.len() && found.len() < TARGETS {
        if let Some((min, max)) = lists::lengths(case, next) {
            // One length alone may be a drawn one, which can rise.
            if min == max || !matches!(case.kind(next), Kind::List { len, .. } if len == max) {
                found.push(next);
            }
            next = case.end(next);
        } else {
            next += 1;
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{int, vec};
    use crate::shrink::testing::{TapeEntry, ints, list, number, numbers, run};

    fn holds_one_to_five(lists: &[Vec<i32>]) -> bool {
        lists.concat() == [1, 2, 3, 4, 5]
    }

    #[test]
    fn inner_lists_become_one() {
        let start = [vec![TapeEntry::Len(3)], list([1, 2]), list([3]), list([4, 5])].concat();
        let shrunk = run(lists, vec(numbers()).with(0..9), &start, |xs| holds_one_to_five(xs));
        assert_eq!(shrunk.value, [[1, 2, 3, 4, 5]]);
    }

    #[test]
    fn a_length_that_was_drawn_earlier_rises_to_make_room() {
        let inner = int::<usize>().with(0..=9).then(vec(number()));
        let start =
            [vec![TapeEntry::Len(2)], ints([2]), list([1, 2]), ints([3]), list(3..=5)].concat();
        let shrunk = run(lists, vec(inner).with(0..9), &start, |xs| holds_one_to_five(xs));
        assert_eq!(shrunk.value, [[1, 2, 3, 4, 5]]);
    }

    #[test]
    fn no_list_passes_its_greatest_length() {
        let start = [vec![TapeEntry::Len(2)], list(1..=3), list([4, 5])].concat();
        let shrunk =
            run(lists, vec(vec(number())).with((0..9, 0..=4)), &start, |xs| holds_one_to_five(xs));
        assert_eq!(shrunk.value, [vec![1], vec![2, 3, 4, 5]]);
    }
}
