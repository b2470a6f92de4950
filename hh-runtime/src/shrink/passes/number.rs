//! Lowers integers one at a time.

use std::iter;

use crate::shrink::bisect;
use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Judgement, Search};
use crate::sort;
use crate::trace::Role;

/// The most numbers for which each gets a full scan.
const FEW: usize = 4;
/// Periods that turn up in programs, beyond the small ones that are all tried.
const ROUND_STRIDES: [u128; 10] = [24, 32, 60, 64, 100, 128, 256, 1_000, 1_024, 4_096];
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
    let mut present: Vec<i128> = numbers::raised(search).map(|number| number.value).collect();
    let is_crowded = present.len() > FEW;
    sort::by_key(&mut present, |value| (value.unsigned_abs(), *value < 0));
    present.dedup();
    present.truncate(2 * FEW);
    search.each_node(&mut |search, case, index| {
        let Some(number) = lowerable(NumberView::at(case, index)) else { return Ok(false) };
        let before = search.improvements();
        for value in scattered(number, is_crowded).chain(present.iter().copied()) {
            let is_nearer = value.abs_diff(number.bounds.origin) < number.distance();
            let fits = (number.bounds.lo..=number.bounds.hi).contains(&value);
            if is_nearer && fits && search.improves(&[number.set(value)])? {
                return Ok(true);
            }
        }
        if !is_crowded && by_factors(search, number)? {
            return Ok(true);
        }
        if by_strides(search, number, is_crowded)? {
            return Ok(true);
        }
        if !is_crowded {
            bisect::lower_patiently(search, number.distance(), &mut |search, distance| {
                search.attempt(&[number.lowered_to(distance)])
            })?;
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
fn scattered(number: NumberView, is_crowded: bool) -> impl Iterator<Item = i128> {
    let (origin, distance) = (number.bounds.origin, number.distance());
    let near = match number.role {
        _ if is_crowded => 4,
        // Neighbours in a table, such as characters, need not be at all alike.
        Role::Index => 256,
        _ => 16,
    };
    let nearest =
        (1..near).flat_map(move |step| [origin.saturating_add(step), origin.saturating_sub(step)]);
    let cleared = (0..u128::BITS).rev().map(move |bit| distance & !(1 << bit));
    let top_bit_lowered = (distance | distance.wrapping_add(1)) & !(1 << distance.ilog2());
    let bits = iter::once(top_bit_lowered).chain(cleared);
    let digits = [distance / 10, distance % 10_u128.pow(distance.ilog10())];
    let thinned = bits.chain(digits).filter(move |&less| less < distance && !is_crowded);
    nearest.chain(thinned.map(move |less| {
        if number.is_below_origin() {
            origin.wrapping_sub_unsigned(less)
        } else {
            origin.wrapping_add_unsigned(less)
        }
    }))
}

/// Divides the number by each of its small prime factors, for a failure on the multiples of something.
fn by_factors(search: &mut Search<'_>, number: NumberView) -> Budgeted<bool> {
    let (distance, mut rest) = (number.distance(), number.distance());
    for factor in (2..=LARGEST_FACTOR).take_while(|factor| factor * factor <= distance) {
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

/// Finds a period by which the failure repeats, and bisects in steps of it.
fn by_strides(search: &mut Search<'_>, number: NumberView, is_crowded: bool) -> Budgeted<bool> {
    let distance = number.distance();
    let all_up_to = if distance > STUCK_FAR { 128 } else { 20 };
    let strides =
        (2..=all_up_to).chain(ROUND_STRIDES).take(if is_crowded { 2 } else { usize::MAX });
    for stride in strides.take_while(|&stride| stride <= distance) {
        if search.attempt(&[number.lowered_by(stride)])? == Judgement::Improved {
            bisect::lower(search, distance / stride - 1, &mut |search, strides| {
                search.attempt(&[number.lowered_to(distance % stride + strides * stride)])
            })?;
            return Ok(true);
        }
    }
    Ok(false)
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
