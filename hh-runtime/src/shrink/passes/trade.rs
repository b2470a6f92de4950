//! Lowers an integer at the expense of a later one, where it is not their sum that matters.

use crate::shrink::bisect;
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Search};

/// Lowers a number while a later one is as large as can be, as for a product that must stay large.
pub(in crate::shrink) fn for_a_bound(search: &mut Search<'_>) -> Budgeted {
    let far_bound = |n: NumberView| if n.is_below_origin() { n.bounds.lo } else { n.bounds.hi };
    let can_grow =
        |_, to: NumberView| to.is_quantity() && !to.is_simplest() && to.value != far_bound(to);
    numbers::each_pair(search, &can_grow, &mut |search, from, to| {
        bisect::lower(search, from.distance(), &mut |search, distance| {
            search.attempt(&[from.lowered_to(distance), to.set(far_bound(to))])
        })
    })
}

/// Hands all the bits of a number to a later one, as for a checksum or a set of flags.
pub(in crate::shrink) fn bits(search: &mut Search<'_>) -> Budgeted {
    let share_bits =
        |from: NumberView, to: NumberView| from.is_quantity() && from.value & to.value != 0;
    numbers::each_pair(search, &share_bits, &mut |search, from, to| {
        for combined in [from.value ^ to.value, from.value | to.value] {
            if search.improves(&[from.lowered_to(0), to.set(combined)])? {
                break;
            }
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
    fn a_checksum_gathers_in_the_last_number() {
        let g = vec(int::<u8>()).with((2, ..));
        assert_eq!(run(bits, g, &list([152, 205]), |xs| xs[0] ^ xs[1] == 85).value, [0, 85]);
    }
}
