//! Moves the values of a column towards its end, all at once.
//!
//! Handing them on from neighbour to neighbour would take a gain for each step of the way.

use crate::shrink::measure::{compare, is_above_simplest};
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::shrink::{bisect, columns};
use crate::sort;
use crate::trace::{Kind, Trace};

/// Sorts each column, or else slides it over the simplest values that it ends with.
pub(in crate::shrink) fn columns(search: &mut Search<'_>) -> Budgeted {
    let (case, before) = (search.best(), search.improvements());
    let is_value = |kind: Kind<'_>| match kind {
        Kind::Number { domain, .. } => !domain.role.is_branch(),
        _ => matches!(kind, Kind::Float { .. }),
    };
    for column in &columns::of(&case, is_value) {
        let mut sorted = column.clone();
        sort::by(&mut sorted, |&a, &b| compare(&case, a..a + 1, &case, b..b + 1));
        if sorted != *column
            && moves(search, &case, column, &|at| sorted[at])? != Judgement::Improved
        {
            slide(search, &case, column)?;
        }
        // The other columns may have changed with this one.
        if search.improvements() > before {
            break;
        }
    }
    Ok(())
}

fn slide(search: &mut Search<'_>, case: &Trace, column: &[usize]) -> Budgeted {
    let (len, mut end) = (column.len(), column.len());
    while end > 0 && !is_above_simplest(case.kind(column[end - 1])) {
        end -= 1;
    }
    bisect::lower(search, (len - end) as u128, &mut |search, left| {
        moves(search, case, column, &|at| column[(at + end + left as usize) % len])
    })
}

/// Tries each position of `column` with the value that node `source` has in `case`.
fn moves(
    search: &mut Search<'_>,
    case: &Trace,
    column: &[usize],
    source: &dyn Fn(usize) -> usize,
) -> Budgeted<Judgement> {
    let (mut changes, best) = (Vec::new(), search.best());
    for (at, &node) in column.iter().enumerate() {
        let site = case.nodes[node].site;
        let is_in_place = node < best.nodes.len() && best.nodes[node].site == site;
        if let Some(edit) = case.as_edit(source(at))
            && !(is_in_place && best.as_edit(node).as_ref() == Some(&edit))
        {
            changes.push((site, edit));
        }
    }
    search.attempt(&changes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::vec;
    use crate::shrink::testing::{TapeEntry, list, numbers, run};

    #[test]
    fn values_pass_from_list_to_list_in_one_call() {
        let start = [vec![TapeEntry::Len(2)], list([7; 8]), list([0; 8])].concat();
        let shrunk = run(columns, vec(numbers()).with(2), &start, |xs| xs.concat().contains(&7));
        assert_eq!((shrunk.value, shrunk.calls), (vec![vec![0; 8], vec![7; 8]], 1));
    }

    #[test]
    fn what_cannot_be_sorted_slides() {
        let start = list((0..500).map(|at| i128::from(at == 3)));
        let shrunk = run(columns, numbers(), &start, |xs| !xs.is_sorted());
        assert_eq!((&shrunk.value[497..], shrunk.calls), (&[0, 1, 0][..], 2));
    }
}
