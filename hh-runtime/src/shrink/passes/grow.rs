//! Makes some choices larger so that elements can go, which counts for more.

use crate::range::{Bounds, FloatDomain};
use crate::shrink::bisect;
use crate::shrink::lists::{self, ListView};
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::trace::{Edit, Fill, Kind};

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

/// Raises one number or branch that is in no list, with the rest of the case at its simplest. It
/// may fail alone, or lead past the draws that held the elements.
pub(in crate::shrink) fn one_choice(search: &mut Search<'_>) -> Budgeted {
    let case = search.best();
    if !search.may_raise() {
        return Ok(());
    }
    search.rationed(case.nodes.len(), &mut |search| {
        for node in lists::outside_any(&case) {
            let edits = match case.editable(node) {
                Some(Kind::Number { domain, .. }) => {
                    let Bounds { lo, hi, origin } = domain.bounds;
                    [Edit::Number(origin.saturating_add(1)), Edit::Number(hi), Edit::Number(lo)]
                }
                Some(Kind::Float { domain: &FloatDomain { lo, hi, origin, .. }, .. }) => {
                    [Edit::Float(origin + 1.0), Edit::Float(hi), Edit::Float(lo)]
                }
                _ => continue,
            };
            for edit in &edits {
                let raised = [(case.nodes[node].site, edit.clone())];
                if search.attempt_filled(case.all(), Fill::Simplest, &raised)?
                    == Judgement::Improved
                {
                    return Ok(());
                }
            }
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{boolean, int, vec};
    use crate::shrink::testing::{ints, list, numbers, run};

    #[test]
    fn a_total_is_made_up_by_the_fewest_elements() {
        let g = vec(int()).with((0..=1_000, 0..=100));
        let shrunk = run(long_lists, g, &list([1; 950]), |xs| xs.iter().sum::<i32>() >= 950);
        assert_eq!(shrunk.value, [100; 10]);
    }

    #[test]
    fn a_flag_is_raised_in_place_of_a_list() {
        let start = [ints([0]), list([0, 0])].concat();
        let shrunk = run(one_choice, (boolean(), numbers()), &start, |(a, xs)| *a || xs.len() > 1);
        assert_eq!(shrunk.value, (true, vec![]));
    }
}
