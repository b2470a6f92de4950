//! Gives the elements of a list the simplest values that all differ: 0, 1, 2, or "a", "b", "c".
//!
//! That is where the keys of a set end up. Lowering them one at a time takes a search for each.

use std::ops::Range;

use super::reorder;
use crate::loops::Loops;
use crate::shrink::bisect;
use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::{compare, fingerprint};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::trace::{Edit, Kind, Trace};

/// The most fields of an element that may make up its key.
const WIDEST_KEY: usize = 4;
/// The most elements that are passed over because they have to keep their values.
const MOST_KEPT: usize = 4;
/// How many neighbours must differ for a list to be taken for a set.
const SAMPLED: usize = 32;

pub(in crate::shrink) fn long_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_long(search, &mut |search, list| {
        if count_up(search, &list)? || !looks_like_a_set(&list) {
            Ok(())
        } else {
            in_part(search, &list)
        }
    })
}

pub(in crate::shrink) fn short_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_short(search, &mut |search, list| count_up(search, &list).map(drop))
}

/// Says whether the elements count up afterwards. Nothing says which fields are the key, so each
/// number of leading ones is tried, the most first.
fn count_up(search: &mut Search<'_>, list: &ListView) -> Budgeted<bool> {
    let case = &*list.case;
    let widest = fields(case, list.elements[list.len() / 2]).take(WIDEST_KEY).collect_vec().len();
    let is_signed = |number: NumberView| number.bounds.lo < number.bounds.origin;
    let has_sign =
        case.extent(list.elements[0]).any(|n| NumberView::at(case, n).is_some_and(is_signed));
    for width in (1..widest + 1).rev() {
        for &upwards_only in &[false, true][..1 + usize::from(has_sign)] {
            if holds(search, counted(list, 0..list.len(), 0, width, upwards_only))? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Counts up around the few elements whose values matter. Sorting comes first, so that no element
/// is given the value of a later one.
fn in_part(search: &mut Search<'_>, list: &ListView) -> Budgeted {
    if counted(list, 0..list.len(), 0, 1, false).is_none() || reorder::fails_to_sort(search, list)?
    {
        return Ok(());
    }
    let Some(list) = list.refreshed(search) else { return Ok(()) };
    let mut start = 0;
    for kept in 0..MOST_KEPT.min(list.len()) {
        start += 1 + bisect::longest_prefix(list.len().saturating_sub(start), &mut |run| {
            holds(search, counted(&list, start + run.start..start + run.end, kept, 1, false))
        })?;
    }
    Ok(())
}

fn looks_like_a_set(list: &ListView) -> bool {
    let content = |at: usize| fingerprint(&list.case, list.nodes(at..at + 1));
    let mut same = 0;
    for at in 1..list.len().min(SAMPLED) {
        same += usize::from(content(at - 1) == content(at));
    }
    same == 0
}

/// Tries `changes`, and says whether the best case has them now. It may have had them before.
fn holds(search: &mut Search<'_>, changes: Option<Vec<Change>>) -> Budgeted<bool> {
    let Some(changes) = changes else { return Ok(false) };
    let Some(candidate) = search.preview(&changes)? else { return Ok(false) };
    let best = search.best();
    Ok(compare(&candidate, candidate.all(), &best, best.all()).is_eq()
        || search.judge(candidate)? == Judgement::Improved)
}

/// The changes that make the first `width` fields of a `run` of elements count up, the last field
/// fastest. Each counts its position, less the number of earlier elements that are `kept` out.
/// `None` if they have too few values, or if their strings would have to grow.
fn counted(
    list: &ListView,
    run: Range<usize>,
    kept: usize,
    width: usize,
    upwards_only: bool,
) -> Option<Vec<Change>> {
    let case = &*list.case;
    let mut characters = Vec::new();
    let mut changes = Vec::new();
    for &element in &list.elements[run.clone()] {
        for field in fields(case, element).take(width) {
            for character in case.children(field) {
                characters.push(character);
            }
        }
    }
    // The last has the highest count, so a range that is too narrow shows at once.
    for position in run.rev() {
        let mut count = (position - kept) as u128;
        let mut key = fields(case, list.elements[position]).take(width).collect_vec();
        let is_whole_key = key.len() == width;
        while let Some(field) = key.pop() {
            if let Some(number) = NumberView::at(case, field) {
                changes.push(take_digit(number, &mut count, upwards_only));
            } else {
                spell(case, field, std::mem::take(&mut count), &mut characters, &mut changes)?;
            }
        }
        if count > 0 && is_whole_key {
            return None;
        }
    }
    Some(changes)
}

/// Makes the list at `node` the string that has `count` simpler ones before it. Its elements are
/// taken from `spare`.
fn spell(
    case: &Trace,
    node: usize,
    mut count: u128,
    spare: &mut Vec<usize>,
    changes: &mut Vec<Change>,
) -> Option<()> {
    let (mut len, _) = lists::lengths(case, node)?;
    while count > 0 {
        let letters = only_number(case, *spare.last()?)?.bounds.width().saturating_add(1);
        let Some(later) = count.checked_sub(letters.saturating_pow(len as u32)) else { break };
        (count, len) = (later, len + 1);
    }
    let elements = spare.split_off(spare.len().checked_sub(len)?);
    for &element in elements.iter().rev() {
        changes.push(take_digit(only_number(case, element)?, &mut count, false));
    }
    let keys = elements.iter().map_to_vec(|&element| case.nodes[element].site);
    changes.push((case.nodes[node].site, Edit::Elements(keys.into())));
    Some(())
}

/// Sets `number` to the last digit of `count`, in the base that its range gives, and drops that digit.
fn take_digit(number: NumberView, count: &mut u128, upwards_only: bool) -> Change {
    let origin = number.bounds.origin;
    let above = number.bounds.hi.abs_diff(origin);
    let below = if upwards_only { 0 } else { number.bounds.lo.abs_diff(origin) };
    let base = (above + below).saturating_add(1);
    let digit = *count % base;
    *count /= base;
    // The two sides of the origin take turns, until one runs out.
    let paired = above.min(below);
    let (distance, is_above) = match digit <= 2 * paired {
        true => (digit.div_ceil(2), digit % 2 == 1),
        false => (digit - paired, above > below),
    };
    number.set(if is_above { origin + distance as i128 } else { origin - distance as i128 })
}

/// The numbers and lists of an element that are in no inner list. Branches are left out.
fn fields(case: &Trace, element: usize) -> impl Iterator<Item = usize> {
    let (mut next, end) = (element + 1, case.end(element));
    std::iter::from_fn(move || {
        while next < end {
            let node = next;
            let (is_field, after) = match case.editable(node) {
                Some(Kind::Number { domain, .. }) => (!domain.role.is_branch(), node + 1),
                Some(Kind::List { .. }) => (true, case.end(node)),
                Some(Kind::Loop) => (false, case.end(node)),
                _ => (false, node + 1),
            };
            next = after;
            if is_field {
                return Some(node);
            }
        }
        None
    })
}

/// The number that an element consists of, such as a character.
pub(super) fn only_number(case: &Trace, element: usize) -> Option<NumberView> {
    let mut fields = fields(case, element);
    NumberView::at(case, fields.next()?).filter(|_| fields.next().is_none())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{binit, string, vec};
    use crate::shrink::testing::{TapeEntry, list, numbers, run};

    fn all_differ<T: PartialEq>(xs: &[T]) -> bool {
        (0..xs.len()).all(|at| !xs[..at].contains(&xs[at]))
    }

    #[test]
    fn numbers_count_from_both_sides_of_the_origin() {
        let shrunk = run(short_lists, numbers(), &list([70, 9, -400, 12]), |xs| all_differ(xs));
        assert_eq!((shrunk.value, shrunk.calls), (vec![0, 1, -1, 2], 1));
    }

    #[test]
    fn a_member_that_matters_is_counted_round() {
        let start = list((1..=300).rev().map(|n| 1_000 * n));
        let shrunk =
            run(long_lists, numbers(), &start, |xs| all_differ(xs) && xs.contains(&77_000));
        assert_eq!(shrunk.value.iter().filter(|n| n.abs() > 150).collect::<Vec<_>>(), [&77_000]);
        assert!(shrunk.calls <= 20, "{} calls", shrunk.calls);
    }

    #[test]
    fn strings_count_by_length_and_share_their_characters() {
        let words = [list([1, 1, 1]), list([1]), list([1, 0]), list([]), list([0])].concat();
        let start = [vec![TapeEntry::Len(5)], words].concat();
        let g = vec(string(binit())).with((5, 0..=3));
        assert_eq!(
            run(short_lists, g, &start, |xs| all_differ(xs)).value,
            ["", "0", "1", "00", "01"]
        );
    }
}
