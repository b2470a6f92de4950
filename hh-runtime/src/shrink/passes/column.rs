//! Lowers many like choices at once, such as the characters of a text or one field of many records.

use std::ops::Range;

use crate::shrink::bisect;
use crate::shrink::measure::is_above_simplest;
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::trace::{Edit, Kind, Trace};

/// The fewest choices that are worth treating as a column.
const SHORTEST: usize = 16;
/// The most columns that are told apart.
const MOST_COLUMNS: usize = 32;
/// After this many choices in a row that cannot change, the rest of a column is left.
const PATIENCE: usize = 3;

/// Takes ever longer runs of each column to their simplest, or else to the value of the one before.
pub(in crate::shrink) fn lower(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    for column in columns(&case).iter().filter(|column| column.len() >= SHORTEST) {
        lower_column(search, &case, column)?;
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
            changes.extend(change(node));
        }
        Ok(changes.is_empty() || search.improves(&changes)?)
    })
}

/// The choices that could be simpler, grouped by their range and their place in an element or scope.
fn columns(case: &Trace) -> Vec<Vec<usize>> {
    let (mut keys, mut columns) = (Vec::new(), Vec::new());
    let mut place = 0;
    for node in case.all() {
        let Some(kind) = case.editable(node) else { continue };
        let range = match kind {
            Kind::Number { domain, .. } => domain.bounds.width() as u64,
            Kind::Float { domain, .. } => domain.hi.to_bits(),
            Kind::List { max, .. } => !(max as u64),
            Kind::Element | Kind::Scope { .. } => {
                place = 0;
                continue;
            }
            _ => continue,
        };
        place += 1;
        if is_above_simplest(kind) {
            let key = range ^ (place << 48);
            let known = keys.iter().position(|&other| other == key).unwrap_or(keys.len());
            if known == keys.len() && known < MOST_COLUMNS {
                keys.push(key);
                columns.push(Vec::new());
            }
            if known < keys.len() {
                columns[known].push(node);
            }
        }
    }
    columns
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
