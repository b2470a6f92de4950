//! Lowers a number at the expense of later ones, where it is not their sum that matters.

use super::float;
use crate::shrink::numbers::NumberView;
use crate::shrink::search::{Budgeted, Change, Judgement, Search};
use crate::shrink::{bisect, pairs};
use crate::trace::{Fill, Kind, Trace};

/// Lowers a number while a later one is as far out as it goes, as for a product that must stay large.
pub(in crate::shrink) fn for_a_bound(search: &mut Search<'_>) -> Budgeted {
    pairs::each(search, &|search, case, from, to| {
        let Some(kind) = case.editable(to) else { return Ok(()) };
        let fill = match kind {
            Kind::Number { value, domain } if value < domain.bounds.origin => Fill::Lowest,
            Kind::Float { value, domain } if value < domain.origin => Fill::Lowest,
            _ => Fill::Highest,
        };
        let Some(edit) = fill.edit(kind).filter(|edit| case.as_edit(to).as_ref() != Some(edit))
        else {
            return Ok(());
        };
        lower(search, case, from, &|search, change| {
            search.attempt(&[change, (case.nodes[to].site, edit.clone())])
        })
    })
}

/// Lowers a number while all the later ones are at one end of their ranges, as a digit is borrowed
/// from: 3:00:00 becomes 2:59:59.
pub(in crate::shrink) fn for_all_bounds(search: &mut Search<'_>) -> Budgeted {
    for fill in [Fill::Highest, Fill::Lowest] {
        search.each_node(&mut |search, case, from| {
            let later = from + 1..case.nodes.len();
            if pairs::is_lowerable(case, from) && leaves_an_origin(search, from + 1, fill) {
                lower(search, case, from, &|search, change| {
                    search.attempt_filled(later.clone(), fill, &[change])
                })?;
            }
            Ok(false)
        })?;
    }
    Ok(())
}

/// Whether `fill` would take some number off its origin, among those that follow `start` closely.
fn leaves_an_origin(search: &Search<'_>, start: usize, fill: Fill) -> bool {
    let (case, upwards) = (search.best(), matches!(fill, Fill::Highest));
    for node in search.ahead(start) {
        if let Some(number) = NumberView::at(&case, node) {
            if number.is_simplest() && !number.is_branch() && number.room(upwards) > 0 {
                return true;
            }
        } else if let Some((value, domain)) = case.float(node)
            && value == domain.origin
            && value != if upwards { domain.hi } else { domain.lo }
        {
            return true;
        }
    }
    false
}

/// Lowers the integer or float at `node`. `attempt` adds the rest of each candidate.
fn lower(
    search: &mut Search<'_>,
    case: &Trace,
    node: usize,
    attempt: &dyn Fn(&mut Search<'_>, Change) -> Budgeted<Judgement>,
) -> Budgeted {
    let Some(number) = NumberView::at(case, node) else {
        return float::lower_if_a_step_does(search, node, attempt);
    };
    bisect::lower_if_a_step_does(search, number.distance(), &mut |search, distance| {
        attempt(search, number.lowered_to(distance))
    })
}

/// Hands all the bits of a number to a later one, as for a checksum or a set of flags.
pub(in crate::shrink) fn bits(search: &mut Search<'_>) -> Budgeted {
    pairs::each_of_integers(search, |search, from, to| {
        if from.is_quantity()
            && from.value & to.value != 0
            && !search.improves(&[from.lowered_to(0), to.set(from.value ^ to.value)])?
        {
            search.attempt(&[from.lowered_to(0), to.set(from.value | to.value)])?;
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{int, vec};
    use crate::shrink::testing::{list, run};

    #[test]
    fn a_factor_falls_as_far_as_the_other_can_make_up_for() {
        let g = vec(int()).with((2, 0..1_000));
        assert_eq!(
            run(for_a_bound, g, &list([70, 72]), |xs| xs[0] * xs[1] > 5_000).value,
            [6, 999]
        );
    }

    #[test]
    fn a_digit_is_borrowed_from() {
        let g = vec(int()).with((3, 0..10));
        let shrunk = run(for_all_bounds, g, &list([3, 0, 0]), |xs| xs[..] >= [2, 9, 1][..]);
        assert_eq!(shrunk.value, [2, 9, 9]);
    }

    #[test]
    fn a_checksum_gathers_in_the_last_number() {
        let g = vec(int::<u8>()).with((2, ..));
        assert_eq!(run(bits, g, &list([152, 205]), |xs| xs[0] ^ xs[1] == 85).value, [0, 85]);
    }
}
