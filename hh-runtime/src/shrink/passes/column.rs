//! Lowers many like choices at once.

use std::ops::Range;

use crate::shrink::measure::{compare, is_above_simplest};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::shrink::{bisect, columns, lists};
use crate::sort;
use crate::trace::{Edit, Kind, Trace};

/// After this many choices in a row that cannot change, the rest of a column is left.
const PATIENCE: usize = 3;

/// Takes ever longer runs of each column to their simplest, or else to the value of the one before.
pub(in crate::shrink) fn lower(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    for column in &columns::of(&case, is_above_simplest) {
        lower_column(search, &case, column)?;
    }
    Ok(())
}

/// Does that for the lengths and branches inside a long list. Deleting from each inner list in turn
/// would take a run of the whole generator for every element.
pub(in crate::shrink) fn of_shapes(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    let is_raised_shape = |kind: Kind<'_>| match kind {
        Kind::Number { domain, .. } if !domain.role.is_branch() => false,
        Kind::Float { .. } => false,
        _ => is_above_simplest(kind),
    };
    for column in &columns::of(&case, is_raised_shape) {
        if column.len() >= lists::LONG {
            lower_column(search, &case, column)?;
        }
    }
    Ok(())
}

/// Lowers the integers and lengths that stand out in each column. A pass that starts at the front of a long list
/// may use up its ration before it comes to them.
pub(in crate::shrink) fn lower_the_greatest(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    for column in &mut columns::of(&case, is_above_simplest) {
        sort::by(column, |&a, &b| compare(&case, b..b + 1, &case, a..a + 1));
        for &node in &*column {
            if lower_alone(search, &case, node)?.is_none() {
                break;
            }
        }
    }
    Ok(())
}

fn lower_column(search: &mut Search<'_>, case: &Trace, mut rest: &[usize]) -> Budgeted {
    let mut unchanged = 0;
    while unchanged < PATIENCE {
        let before = search.improvements();
        let simplest = |node: usize| Some((case.nodes[node].site, Edit::Simplest));
        let simplified = change_prefix(search, rest, &simplest)?;
        let Some((&stuck, after)) = rest[simplified..].split_first() else { break };
        rest = after;
        // Two in a row that cannot be simplest suggest a threshold that they all have to pass.
        if let Some(least) = lower_alone(search, case, stuck)?
            && simplified == 0
        {
            rest = &rest[change_prefix(search, rest, &|node| capped(case, node, least))?..];
        }
        unchanged = if search.improvements() > before { 0 } else { unchanged + 1 };
    }
    Ok(())
}

/// Lowers the integer or the length at `node`, and if that is a gain, gives its new [`distance`].
fn lower_alone(search: &mut Search<'_>, case: &Trace, node: usize) -> Budgeted<Option<u128>> {
    let mut least = None;
    bisect::lower(search, distance(case, node), &mut |search, distance| {
        let judgement = search.attempt(capped(case, node, distance).as_slice())?;
        if judgement == Judgement::Improved {
            least = Some(distance);
        }
        Ok(judgement)
    })?;
    Ok(least)
}

/// How far an integer is from its origin, or a list from its least length. Anything else has zero.
fn distance(case: &Trace, node: usize) -> u128 {
    match (NumberView::at(case, node), case.kind(node)) {
        (Some(number), _) if !number.is_branch() => number.distance(),
        (_, Kind::List { len, min, .. }) => (len - min) as u128,
        _ => 0,
    }
}

/// The change that brings `node` down to a [`distance`] of `most`, if it is further.
fn capped(case: &Trace, node: usize, most: u128) -> Option<Change> {
    let excess = distance(case, node).checked_sub(most).filter(|&excess| excess > 0)?;
    if let Some(number) = NumberView::at(case, node) {
        return Some(number.lowered_by(excess));
    }
    let mut keys = case.element_keys(node);
    keys.truncate(keys.len() - excess as usize);
    Some((case.nodes[node].site, Edit::Elements(keys.into())))
}

/// Makes the `change` to as many of `nodes` as it can, from the first on, and says how many.
fn change_prefix(
    search: &mut Search<'_>,
    nodes: &[usize],
    change: &dyn Fn(usize) -> Option<Change>,
) -> Budgeted<usize> {
    bisect::longest_prefix(nodes.len(), &mut |run: Range<usize>| {
        let mut changes = Vec::new();
        for &node in &nodes[run] {
            if let Some(change) = change(node) {
                changes.push(change);
            }
        }
        Ok(changes.is_empty() || search.improves(&changes)?)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shrink::testing::{list, numbers, run};

    #[test]
    fn those_that_must_pass_a_threshold_all_end_on_it() {
        let fails = |xs: &Vec<i32>| xs.iter().filter(|&&x| x >= 128).count() >= 100;
        let shrunk = run(lower, numbers(), &list(5_000..6_000), fails);
        assert_eq!(shrunk.value[..900], [0; 900]);
        assert_eq!(shrunk.value[900..], [128; 100]);
        assert!(shrunk.calls <= 70, "{} calls", shrunk.calls);
    }
}
