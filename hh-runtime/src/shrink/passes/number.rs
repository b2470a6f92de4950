//! Lowers integers one at a time.

use crate::shrink::bisect::{self, Periods};
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Search};
use crate::sort;
use crate::trace::Role;

/// The most numbers for which each gets a full scan.
const FEW: usize = 4;
/// The distance from its origin past which a number tries every period up to 128.
const STUCK_FAR: u128 = 1 << 16;
/// The largest factor that a number is divided by.
const LARGEST_FACTOR: u128 = 1 << 10;

/// Bisects each number towards its origin, and then from the other side of it.
pub(in crate::shrink) fn bisect(search: &mut Search<'_>) -> Budgeted {
    search.each_node(&mut |search, case, index| {
        let Some(number) = lowerable(NumberView::at(case, index)) else { return Ok(false) };
        bisect::lower(search, number.distance(), &mut |search, distance| {
            search.attempt(&[number.lowered_to(distance)])
        })?;
        let Some(mirrored) = lowerable(number.refreshed(search)).and_then(mirror) else {
            return Ok(false);
        };
        search.improves(&[number.set(mirrored)])
    })
}

/// Looks for failures that bisection cannot see, as they are not all on one side of a threshold.
pub(in crate::shrink) fn scan(search: &mut Search<'_>) -> Budgeted {
    let mut raised = numbers::those(search, &|n| !n.is_simplest() && !n.is_branch());
    let is_crowded = raised.len() > FEW;
    sort::by_key(&mut raised, |number| (number.value.unsigned_abs(), number.value < 0));
    let mut present: Vec<i128> = Vec::new();
    for number in &raised {
        if present.len() < 2 * FEW && present.last() != Some(&number.value) {
            present.push(number.value);
        }
    }
    search.each_node(&mut |search, case, index| {
        let Some(number) = lowerable(NumberView::at(case, index)) else { return Ok(false) };
        let before = search.improvements();
        for values in [&scattered(number, is_crowded), &present] {
            for &value in values {
                let is_nearer = value.abs_diff(number.bounds.origin) < number.distance();
                let fits = number.bounds.lo <= value && value <= number.bounds.hi;
                if is_nearer && fits && search.improves(&[number.set(value)])? {
                    return Ok(true);
                }
            }
        }
        if !is_crowded && by_factors(search, number)? {
            return Ok(true);
        }
        let attempt: bisect::TryAt<'_, '_> =
            &mut |search, distance| search.attempt(&[number.lowered_to(distance)]);
        let periods = match number.distance() {
            _ if is_crowded => Periods::UpTo(3),
            0..=STUCK_FAR => Periods::RoundAndUpTo(20),
            _ => Periods::RoundAndUpTo(128),
        };
        bisect::lower_by_a_period(search, number.distance(), periods, attempt)?;
        if !is_crowded && search.improvements() == before {
            bisect::lower_patiently(search, number.distance(), attempt)?;
        }
        Ok(search.improvements() > before)
    })
}

fn lowerable(number: Option<NumberView>) -> Option<NumberView> {
    number.filter(|number| !number.is_simplest() && !number.is_branch())
}

/// The furthest value on the other side of the origin that is simpler than `number`.
fn mirror(number: NumberView) -> Option<i128> {
    let bounds = number.bounds;
    let mirrored = if number.is_below_origin() {
        bounds.origin.saturating_add_unsigned(number.distance()).min(bounds.hi)
    } else {
        bounds.origin.saturating_sub_unsigned(number.distance() - 1).max(bounds.lo)
    };
    (mirrored != bounds.origin).then_some(mirrored)
}

/// The values next to the origin, and the number with a bit moved down or cleared, or a digit gone.
fn scattered(number: NumberView, is_crowded: bool) -> Vec<i128> {
    let (origin, distance) = (number.bounds.origin, number.distance());
    let near = match number.role {
        _ if is_crowded => 4,
        // Neighbours in a table, such as characters, need not be at all alike.
        Role::Index => 256,
        _ => 16,
    };
    let mut values = Vec::new();
    for step in 1..near {
        values.push(origin.saturating_add(step));
        values.push(origin.saturating_sub(step));
    }
    let mut add = |less: u128| {
        if less < distance && !is_crowded {
            values.push(if number.is_below_origin() {
                origin.wrapping_sub_unsigned(less)
            } else {
                origin.wrapping_add_unsigned(less)
            });
        }
    };
    let top_bit = distance.ilog2();
    let mut filled = distance;
    for _ in 0..3 {
        let lowest_clear = !filled & filled.wrapping_add(1);
        add((distance | lowest_clear) & !(1 << top_bit));
        filled |= lowest_clear;
    }
    for below_top in 0..top_bit + 1 {
        add(distance & !(1 << (top_bit - below_top)));
    }
    add(distance / 10);
    add(distance % 10_u128.pow(distance.ilog10()));
    values
}

/// Divides the number by each of its small prime factors, for a failure on the multiples of something.
fn by_factors(search: &mut Search<'_>, number: NumberView) -> Budgeted<bool> {
    let (distance, mut rest) = (number.distance(), number.distance());
    for factor in 2..LARGEST_FACTOR + 1 {
        if factor * factor > distance {
            break;
        }
        if rest % factor == 0 && search.improves(&[number.lowered_to(distance / factor)])? {
            return Ok(true);
        }
        while rest % factor == 0 {
            rest /= factor;
        }
    }
    // What is left may be one large prime.
    Ok(rest > 1 && rest < distance && search.improves(&[number.lowered_to(distance / rest)])?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Gen;
    use crate::shrink::testing::{TapeEntry, ints, number, run};

    #[test]
    fn a_threshold_is_found_in_logarithmic_calls() {
        let shrunk = run(bisect, number(), &ints([2_000_000_000]), |&n| n >= 900);
        assert_eq!(shrunk.value, 900);
        assert!(shrunk.calls <= 22, "{} calls", shrunk.calls);
    }

    #[test]
    fn the_nearer_side_of_the_origin_wins() {
        let fails = |n: &i32| !(-5..=1_000).contains(n);
        assert_eq!(run(bisect, number(), &ints([70_000]), fails).value, -6);
        assert_eq!(run(bisect, number(), &ints([-70_000]), |n| n.abs() > 5).value, 6);
    }

    #[test]
    fn values_that_a_filter_rejects_are_stepped_over() {
        let sevens = number().filter(|n| n % 7 == 0);
        let start = [TapeEntry::Len(0), TapeEntry::Int(700_000)];
        assert_eq!(run(bisect, sevens, &start, |&n| n > 100).value, 105);
    }

    #[test]
    fn a_periodic_failure_is_followed_down() {
        let fails = |&n: &i32| n > 1_000 && n % 13 == 5;
        assert_eq!(run(scan, number(), &ints([13_000_005]), fails).value, 1_006);
    }

    #[test]
    fn bits_move_down_where_only_their_count_matters() {
        let fails = |&n: &i32| n.count_ones() == 5;
        assert_eq!(run(scan, number(), &ints([0x4_1023]), fails).value, 31);
    }

    #[test]
    fn bits_that_do_not_matter_are_cleared() {
        let fails = |&n: &i32| n > 0 && n & 0x40_0100 == 0x40_0100;
        assert_eq!(run(scan, number(), &ints([0x7F7_3F31]), fails).value, 0x40_0100);
    }
}
