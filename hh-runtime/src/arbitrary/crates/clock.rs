//! Times of day and offsets from UTC, in seconds, for the crates that have types for them.

use crate::Gen;
use crate::arbitrary::one_number::one_number;
use crate::arbitrary::time::DAY;
use crate::gens::{constant, edgy, element, frequency, int};

pub(super) const HOUR: i32 = 3_600;

/// The seconds since midnight: often on the hour, noon above all, or just before it.
pub(super) fn second_of_day() -> impl Gen<Output = i32> {
    let last = DAY as i32 - 1;
    let hour = frequency(((2, int().with(0..=24)), (1, constant(12))));
    let on_the_hour =
        (hour, int().with(-1..=0)).map(|(hour, nudge): (i32, i32)| hour * HOUR + nudge);
    let mix = frequency(((1, int().with(0..=last)), (1, edgy().with(0..=last)), (1, on_the_hour)));
    one_number(0..=last, mix)
}

/// An offset from UTC of at most `limit` seconds. Most are whole hours or quarters of one, as real
/// offsets are.
pub(super) fn offset_seconds(limit: i32) -> impl Gen<Output = i32> {
    let mix = frequency((
        (4, int().with(-12..=14).map(|hours: i32| hours * HOUR)),
        (2, int().with(-48..=56).map(|quarters: i32| quarters * HOUR / 4)),
        // Under an hour west, the hours are zero and only the minutes can carry the sign.
        (2, element().with(&[0, 0, -HOUR / 2])),
        (2, edgy().with(-limit..=limit)),
    ));
    one_number(-limit..=limit, mix)
}
