//! Changes two numbers at once, where either is a float.

use crate::shrink::amount::{Amount, EXACT};
use crate::shrink::measure::compare;
use crate::shrink::search::{Budgeted, Search};
use crate::shrink::{bisect, pairs};
use crate::trace::Edit;

/// Lowers a number and keeps its sum with a later one.
pub(in crate::shrink) fn transfer(search: &mut Search<'_>) -> Budgeted {
    move_pairs(search, -1.0)
}

/// Lowers a number and keeps its difference from a later one.
pub(in crate::shrink) fn shift(search: &mut Search<'_>) -> Budgeted {
    move_pairs(search, 1.0)
}

/// Swaps two floats if the later is the simpler, or else turns both signs if the first is negative.
pub(in crate::shrink) fn swap_or_mirror(search: &mut Search<'_>) -> Budgeted {
    if !search.outline().has_floats {
        return Ok(());
    }
    pairs::each(search, &|search, case, first, second| {
        let (Some((a, _)), Some((b, _))) = (case.float(first), case.float(second)) else {
            return Ok(());
        };
        let mut improves = |a, b| {
            let sites = (case.nodes[first].site, case.nodes[second].site);
            search.improves(&[(sites.0, Edit::Float(a)), (sites.1, Edit::Float(b))])
        };
        let is_simpler = compare(case, second..second + 1, case, first..first + 1).is_lt();
        if !(is_simpler && improves(b, a)?) && a < 0.0 {
            improves(-a, -b)?;
        }
        Ok(())
    })
}

/// Moves the first of each pair to its origin, or else by whole units towards it, and the second by
/// `factor` times as much.
fn move_pairs(search: &mut Search<'_>, factor: f64) -> Budgeted {
    if !search.outline().has_floats {
        return Ok(());
    }
    pairs::each(search, &|search, case, first, second| {
        let (Some(from), Some(to)) = (Amount::at(case, first), Amount::at(case, second)) else {
            return Ok(());
        };
        let most = factor * to.as_much_as_fits(factor * (from.origin - from.value));
        let moved = |amount: f64| [from.plus(amount), to.plus(factor * amount)];
        if !(from.is_float || to.is_float) || most == 0.0 || search.improves(&moved(most))? {
            return Ok(());
        }
        // Beyond that, a unit is lost in rounding.
        let units = most.abs().min(EXACT as f64) as u128;
        bisect::lower_if_a_step_does(search, units, &mut |search, left| {
            search.attempt(&moved(((units - left) as f64).copysign(most)))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::gens::{float, int, vec};
    use crate::shrink::testing::TapeEntry::{Float, Int, Len};
    use crate::shrink::testing::run;

    #[test]
    fn a_sum_gathers_at_the_end_as_far_as_the_range_allows() {
        let g = vec(float()).with((3, 0.0..=100.0));
        let start = [Len(3), Float(50.0), Float(60.0), Float(40.0)];
        let shrunk = run(transfer, g, &start, |xs| xs.iter().sum::<f64>() >= 150.0);
        assert_eq!(shrunk.value, [0.0, 50.0, 100.0]);
    }

    #[test]
    fn an_integer_takes_over_from_a_float() {
        let g = (float().with(0.0..=1e3), int().with(0..=1_000));
        let shrunk = run(transfer, g, &[Float(192.0), Int(809)], |&(x, n)| x + f64::from(n) > 1e3);
        assert_eq!(shrunk.value, (1.0, 1_000));
    }
}
