//! Makes some elements of a list larger so that others can go, which counts for more.

use super::count_up::only_number;
use crate::shrink::bisect;
use crate::shrink::lists::{self, ListView};
use crate::shrink::measure::fingerprint;
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::trace::{Fill, Kind, Role};

/// The most entries of a table that are all tried in the place of a run of picks.
const SHORT_TABLE: u128 = 8;
/// The longest such run.
const LONGEST_RUN: usize = 5;

pub(in crate::shrink) fn long_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_long(search, &mut shorten_at_a_bound)
}

pub(in crate::shrink) fn short_lists(search: &mut Search<'_>) -> Budgeted {
    lists::each_short(search, &mut shorten_at_a_bound)
}

/// Shortens a list with all its numbers at one end of their ranges, as for a total that must stay large.
fn shorten_at_a_bound(search: &mut Search<'_>, list: ListView) -> Budgeted {
    let case = &*list.case;
    let is_negative = |node| match case.kind(node) {
        Kind::Number { value, domain } => value < domain.bounds.origin,
        Kind::Float { value, domain } => value < domain.origin,
        _ => false,
    };
    let fills = [Fill::Highest, Fill::Lowest];
    let fills = &fills[..1 + usize::from(case.extent(list.node).any(is_negative))];
    let (least, before) = (list.least_len().max(1), search.improvements());
    for &fill in fills {
        bisect::lower_if_a_step_does(
            search,
            list.len().saturating_sub(least) as u128,
            &mut |search, spare| {
                let Some(list) = list.refreshed(search) else { return Ok(Judgement::Useless) };
                let cut = list.without(&|at| at >= least + spare as usize).unwrap_or_default();
                let judgement = search.attempt_filled(list.case.extent(list.node), fill, &cut)?;
                // Lengths next to a rejected one are no likelier to do, so there is no stepping over.
                Ok(if judgement == Judgement::Rejected { Judgement::Useless } else { judgement })
            },
        )?;
        if search.improvements() > before {
            break;
        }
    }
    Ok(())
}

/// Puts one pick in the place of a run of them, as a coin does for smaller ones.
pub(in crate::shrink) fn one_pick(search: &mut Search<'_>) -> Budgeted {
    lists::each_short(search, &mut |search, list| lists::until_stuck(search, list, merges_picks))
}

fn merges_picks(search: &mut Search<'_>, list: &ListView) -> Budgeted<bool> {
    let content = |run| fingerprint(&list.case, list.nodes(run));
    for last in 1..list.len() {
        let Some(pick) = only_number(&list.case, list.elements[last]) else { continue };
        if pick.role != Role::Index {
            break;
        }
        // Of a long table, such as all characters, only the last entry is tried.
        let is_short = pick.bounds.width() < SHORT_TABLE;
        let (lowest, most_dropped) =
            if is_short { (0, LONGEST_RUN - 1) } else { (pick.bounds.hi, 1) };
        for dropped in 1..most_dropped.min(last) + 1 {
            let first = last - dropped;
            if first > 0 && content(first - 1..last) == content(first..last + 1) {
                continue;
            }
            let Some(deletion) = list.without(&|at| first <= at && at < last) else { break };
            for value in lowest..pick.bounds.hi + 1 {
                if value != pick.value
                    && search.improves(&[&deletion[..], &[pick.set(value)]].concat())?
                {
                    return Ok(true);
                }
            }
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{element, int, vec};
    use crate::shrink::testing::{list, run};

    #[test]
    fn a_total_is_made_up_by_the_fewest_elements() {
        let g = vec(int()).with((0..=1_000, 0..=100));
        let shrunk = run(long_lists, g, &list([1; 950]), |xs| xs.iter().sum::<i32>() >= 950);
        assert_eq!(shrunk.value, [100; 10]);
    }

    #[test]
    fn small_coins_are_changed_for_larger_ones() {
        let g = vec(element()).with((0..=20, [1, 5, 10, 25]));
        let shrunk =
            run(one_pick, g, &list([0, 0, 0, 0, 0, 2, 2]), |xs| xs.iter().sum::<u8>() == 25);
        assert_eq!(shrunk.value, [25]);
    }
}
