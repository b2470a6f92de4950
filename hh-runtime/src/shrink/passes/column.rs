//! Lowers many like choices at once.

use std::ops::Range;

use crate::shrink::measure::{compare, is_above_simplest};
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::shrink::{bisect, columns};
use crate::sort;
use crate::trace::{Edit, Trace};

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

/// Lowers the integers that stand out in each column. A pass that starts at the front of a long list
/// may use up its ration before it comes to them.
pub(in crate::shrink) fn lower_the_greatest(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    for column in &mut columns::of(&case, is_above_simplest) {
        sort::by(column, |&a, &b| compare(&case, b..b + 1, &case, a..a + 1));
        for &node in &*column {
            let Some(number) = NumberView::at(&case, node) else { break };
            if least_distance(search, number)? == number.distance() {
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
        if let Some(number) = NumberView::at(case, stuck).filter(|number| !number.is_branch()) {
            let least = least_distance(search, number)?;
            // Two in a row that cannot be simplest suggest a threshold that they all have to pass.
            if simplified == 0 && least < number.distance() {
                let capped = |node: usize| {
                    let other = NumberView::at(case, node)?;
                    (other.distance() > least).then(|| other.lowered_to(least))
                };
                rest = &rest[change_prefix(search, rest, &capped)?..];
            }
        }
        unchanged = if search.improvements() > before { 0 } else { unchanged + 1 };
    }
    Ok(())
}

/// Lowers `number` alone, and gives the distance from its origin at which it ends.
fn least_distance(search: &mut Search<'_>, number: NumberView) -> Budgeted<u128> {
    let mut least = number.distance();
    bisect::lower(search, least, &mut |search, distance| {
        let judgement = search.attempt(&[number.lowered_to(distance)])?;
        if judgement == Judgement::Improved {
            least = distance;
        }
        Ok(judgement)
    })?;
    Ok(least)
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
