//! Moves integers towards simpler values for the first of them, whatever that does to the others.

use crate::shrink::numbers::{self, NumberView};
use crate::shrink::search::{Budgeted, Search};
use crate::shrink::{bisect, pairs};

/// Adds one amount to all the integers, and then to each pair, so that their differences stay.
pub(in crate::shrink) fn across_the_origin(search: &mut Search<'_>) -> Budgeted {
    let all = from_first_raised(search);
    if all.len() > 2 {
        search.rationed(all.len(), &mut |search| shift(search, &all))?;
    }
    pairs::each_of_integers(search, |search, first, second| {
        // `together::pairs` has moved those that go the same way and have as far to go.
        let is_new = first.is_below_origin() != second.is_below_origin()
            || second.distance() < first.distance();
        if is_new { shift(search, &[first, second]) } else { Ok(()) }
    })
}

/// Reflects all the integers in their origins, if that brings the first one above its own.
pub(in crate::shrink) fn mirror(search: &mut Search<'_>) -> Budgeted {
    let all = from_first_raised(search);
    if all.len() > 1 && all[0].is_below_origin() {
        numbers::attempt_each(search, &all, &|number| {
            let origin = number.bounds.origin;
            number.set(origin.saturating_add(origin.saturating_sub(number.value)))
        })?;
    }
    Ok(())
}

/// The first quantity that is not at its origin, and all those after it that have its range.
fn from_first_raised(search: &Search<'_>) -> Vec<NumberView> {
    let Some(first) = numbers::raised(search).find(|number| number.is_quantity()) else {
        return Vec::new();
    };
    numbers::those(search, &|number| number.node >= first.node && number.bounds == first.bounds)
}

/// Moves the first of `group` towards its origin, and the others by the same signed amount.
fn shift(search: &mut Search<'_>, group: &[NumberView]) -> Budgeted {
    let upwards = group[0].is_below_origin();
    let mut reach = group[0].distance();
    for number in group {
        reach = reach.min(number.room(upwards));
    }
    bisect::lower_if_a_step_does(search, reach, &mut |search, left| {
        numbers::attempt_each(search, group, &|number| number.moved(reach - left, upwards))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shrink::testing::{ints, list, number, numbers, run};

    #[test]
    fn a_gap_is_kept_across_the_origin() {
        let shrunk =
            run(across_the_origin, (number(), number()), &ints([-6, 1]), |(a, b)| a + 7 == *b);
        assert_eq!(shrunk.value, (0, 7));
    }

    #[test]
    fn signs_change_together() {
        let shrunk = run(mirror, numbers(), &list([-2, 3]), |xs| xs[0] * xs[1] == -6);
        assert_eq!(shrunk.value, [2, -3]);
    }
}
