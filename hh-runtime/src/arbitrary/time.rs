//! Points in time, which favour the edges of the calendar and of the usual ways to store one.

use std::ops::RangeInclusive;
use std::time::{Duration, SystemTime};

use super::Arbitrary;
use super::one_number::one_number;
use crate::Gen;
use crate::gens::{edgy, element, frequency, int};
use crate::loops::Loops;

/// The seconds in a day.
pub(super) const DAY: i64 = 86_400;

/// Unix times at which a common format starts or ends.
const FORMAT_LIMITS: &[i64] = &[
    0,
    // Seconds in 32 bits, signed and unsigned.
    -(1 << 31),
    1 << 31,
    1 << 32,
    // Nanoseconds in an `i64`.
    i64::MIN / 1_000_000_000,
    i64::MAX / 1_000_000_000 + 1,
    // The years 0, 1900, 2000, 2100 and 10000.
    month_start(-1, 10),
    month_start(1899, 10),
    month_start(1999, 10),
    month_start(2099, 10),
    month_start(9999, 10),
];

/// The Unix time at which a month starts. It is counted from March of `year`, so that a leap day is
/// the last of the twelve months.
const fn month_start(year: i64, months_after_march: i64) -> i64 {
    const DAYS_TO_EPOCH: i64 = 719_468;
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    // From March on, every five months have 153 days.
    (365 * year + leap_days + (153 * months_after_march + 2) / 5 - DAYS_TO_EPOCH) * DAY
}

/// Seconds since the Unix epoch, within `range`. They shrink to the epoch.
#[inline]
pub(super) fn unix_seconds(range: RangeInclusive<i64>) -> impl Gen<Output = i64> {
    let nudge = element().with(&[0, -1, 0, -1, 1, -DAY]);
    let leap_day = (int().with(475..=525), edgy().with(1..=DAY))
        .map(|(fours, before): (i64, i64)| month_start(4 * fours, 0) - before);
    let month_edge = (int().with(1960..=2100), int().with(0..12), nudge)
        .map(|(year, month, nudge)| month_start(year, month) + nudge);
    let new_year = (int().with(1960..=2100), int().with(-4 * DAY..4 * DAY))
        .map(|(year, offset)| month_start(year, 10) + offset);
    let mix = frequency((
        (5, int().with(0..1 << 32)),
        (4, edgy().with(range.clone())),
        (3, (element().with(FORMAT_LIMITS), nudge).map(|(limit, nudge)| limit + nudge)),
        (3, leap_day),
        (3, month_edge),
        (2, new_year),
    ));
    one_number(range, mix).shrink(|&seconds| same_date_nearer_the_epoch(seconds))
}

/// The same day and time in the first years from the epoch on, of which one has a leap day, and then
/// the start of the day. Bisecting the number would lose a failure that depends on the date.
#[inline]
fn same_date_nearer_the_epoch(seconds: i64) -> Vec<i64> {
    const MEAN_YEAR: i64 = 31_556_952;
    let mut year = 1971 + seconds.div_euclid(MEAN_YEAR);
    while month_start(year, 0) > seconds {
        year -= 1;
    }
    let into_year = seconds - month_start(year, 0);
    let mut moved = (1969..=1972).map_to_vec(|year| month_start(year, 0) + into_year);
    moved.push(seconds - seconds.rem_euclid(DAY));
    // A date well before the epoch counts as further from it than any of these.
    let distance = if seconds < -MEAN_YEAR { i64::MAX } else { seconds.abs() };
    moved.filter_to_vec(|&moved| 0 <= moved && moved < distance)
}

/// The nanoseconds past a second.
#[inline]
pub(super) fn nanoseconds() -> impl Gen<Output = u32> {
    edgy().with(0..1_000_000_000)
}

arbitrary! {
    // The years 1601 to 10000, which Windows can hold too. WebAssembly has none before the epoch.
    [] SystemTime => (unix_seconds(month_start(1600, 10)..=month_start(10_000, 9)), nanoseconds())
        .map(|(seconds, nanoseconds)| {
            let distance = Duration::from_secs(seconds.unsigned_abs());
            let whole = match seconds {
                0.. => Self::UNIX_EPOCH.checked_add(distance),
                _ => Self::UNIX_EPOCH.checked_sub(distance),
            };
            whole.unwrap_or(Self::UNIX_EPOCH) + Duration::from_nanos(nanoseconds.into())
        });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn months_start_when_they_do() {
        assert_eq!(month_start(1969, 10), 0);
        assert_eq!(month_start(2000, 0), 951_868_800);
        assert_eq!(month_start(1600, 10), -11_644_473_600);
        assert_eq!(month_start(-1, 10), -62_167_219_200);
    }
}
