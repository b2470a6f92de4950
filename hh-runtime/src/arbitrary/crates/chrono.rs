//! The dates, times and offsets of `chrono`.

use ::chrono::{
    DateTime, FixedOffset, Month, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc, Weekday,
};

use super::clock::{offset_seconds, second_of_day};
use crate::arbitrary::time::{DAY, nanoseconds, unix_seconds};
use crate::gens::{constant, edgy, int, weighted_boolean};
use crate::{Arbitrary, Gen, any};

const IN_RANGE: &str = "it was drawn from the type's range";

/// An instant that is at least `margin` seconds from either end of the type's range.
fn instant(margin: i64) -> impl Gen<Output = DateTime<Utc>> {
    let (first, last) =
        (DateTime::<Utc>::MIN_UTC.timestamp(), DateTime::<Utc>::MAX_UTC.timestamp());
    (unix_seconds(first + margin..=last - margin), nanoseconds()).map(|(seconds, nanoseconds)| {
        DateTime::from_timestamp(seconds, nanoseconds).expect(IN_RANGE)
    })
}

/// `chrono` writes a leap second as a second 59 with more than a second of nanoseconds.
fn time_of_day((second, nanoseconds, is_leap): (i32, u32, bool)) -> NaiveTime {
    let nanoseconds = nanoseconds + if is_leap && second % 60 == 59 { 1_000_000_000 } else { 0 };
    NaiveTime::from_num_seconds_from_midnight_opt(second as u32, nanoseconds).expect(IN_RANGE)
}

/// The span, or the type's own limit if the nanoseconds take it past that.
fn time_delta((seconds, nanoseconds): (i64, u32)) -> TimeDelta {
    let limit = if seconds < 0 { TimeDelta::MIN } else { TimeDelta::MAX };
    TimeDelta::new(seconds, nanoseconds).unwrap_or(limit)
}

arbitrary! {
    [] DateTime<Utc> => instant(0);
    // A day's margin keeps the local time in range too.
    [] DateTime<FixedOffset> => (instant(DAY), any())
        .map(|(instant, offset)| instant.with_timezone(&offset));
    [] NaiveDateTime => instant(0).map(|instant| instant.naive_utc());
    [] NaiveDate => instant(0).map(|instant| instant.date_naive());
    [] NaiveTime => (second_of_day(), nanoseconds(), weighted_boolean().with((1, 4)))
        .map(time_of_day);
    [] TimeDelta => (
        edgy().with(Self::MIN.num_seconds() - 1..=Self::MAX.num_seconds()),
        nanoseconds(),
    ).map(time_delta);
    [] Utc => constant(Self);
    [] FixedOffset => offset_seconds(DAY as i32 - 1)
        .map(|seconds| Self::east_opt(seconds).expect(IN_RANGE));
    [] Weekday => int().with(0..7_u8).map(|number| Self::try_from(number).expect(IN_RANGE));
    [] Month => int().with(1..=12_u8).map(|number| Self::try_from(number).expect(IN_RANGE));
}
