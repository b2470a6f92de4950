//! The dates, times, spans and time zones of `jiff`.

use ::jiff::civil::{Date, DateTime, Time, Weekday};
use ::jiff::tz::{Offset, TimeZone};
use ::jiff::{Error, SignedDuration, Span, Timestamp, ZonedDateTime};

use super::clock::{HOUR, offset_seconds, second_of_day};
use crate::arbitrary::time::{nanoseconds, unix_seconds};
use crate::arrow::{arr, second};
use crate::gens::{boolean, constant, edgy, element, frequency, int, option, vec};
use crate::{Arbitrary, Gen, any};

const IN_RANGE: &str = "it was drawn from the type's range";

/// Zones that change their offset, as POSIX rules. Those of a database would differ between machines
/// and years, and so make saved failures stale.
const CHANGING_ZONES: &[&str] = &[
    // New York and Berlin.
    "EST5EDT,M3.2.0,M11.1.0",
    "CET-1CEST,M3.5.0,M10.5.0/3",
    // Havana skips midnight, so one day a year starts at 01:00.
    "CST5CDT,M3.2.0/0,M11.1.0/1",
    // Dublin's standard time is that of summer.
    "IST-1GMT0,M10.5.0,M3.5.0/1",
    // Lord Howe Island is in the south, and changes by half an hour.
    "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0",
];

/// Sets one unit of a span.
type SetUnit = fn(Span, i64) -> Result<Span, Error>;

/// The units of a span, each with the most that it can hold.
const UNITS: &[(SetUnit, i64)] = &[
    (Span::try_seconds, 631_107_417_600),
    (Span::try_minutes, 10_518_456_960),
    (Span::try_hours, 175_307_616),
    (Span::try_days, 7_304_484),
    (Span::try_weeks, 1_043_497),
    (Span::try_months, 239_976),
    (Span::try_years, 19_998),
    (Span::try_milliseconds, 631_107_417_600_000),
    (Span::try_microseconds, 631_107_417_600_000_000),
    (Span::try_nanoseconds, i64::MAX),
];

fn span() -> impl Gen<Output = Span> {
    let amount =
        element().with(UNITS).then(arr(|(set, most)| (set, 0..=most))).then(second(edgy()));
    (vec(amount).with(0..=4), boolean()).map(|(amounts, is_negative)| {
        let add = |span, (set, amount): (SetUnit, i64)| set(span, amount).expect(IN_RANGE);
        let span = amounts.into_iter().fold(Span::new(), add);
        if is_negative { span.negate() } else { span }
    })
}

/// The instant in the zone. Given a `distance` in seconds, it is instead that far from the zone's next
/// change of offset, if there is one.
fn zoned((instant, zone, distance): (Timestamp, TimeZone, Option<i32>)) -> ZonedDateTime {
    let near_change = distance.and_then(|distance| {
        let change = zone.following(instant).next()?.timestamp();
        change.checked_add(SignedDuration::from_secs(distance.into())).ok()
    });
    near_change.unwrap_or(instant).to_zoned_datetime(zone)
}

fn time_of_day((second, nanoseconds): (i32, u32)) -> Time {
    Time::MIN.wrapping_add(SignedDuration::new(second.into(), nanoseconds as i32))
}

/// Civil times reach about a day further than timestamps do, so they are counted from the epoch.
fn civil_time() -> impl Gen<Output = DateTime> {
    let epoch = Offset::UTC.to_datetime(Timestamp::UNIX_EPOCH);
    let [first, last] =
        [DateTime::MIN, DateTime::MAX].map(|end| end.duration_since(epoch).as_secs());
    (unix_seconds(first..=last), nanoseconds()).map(move |(seconds, nanoseconds)| {
        epoch.checked_add(SignedDuration::new(seconds, nanoseconds as i32)).expect(IN_RANGE)
    })
}

arbitrary! {
    [] Timestamp => (unix_seconds(Self::MIN.as_second()..=Self::MAX.as_second()), nanoseconds())
        .map(|(seconds, nanoseconds)| Self::new(seconds, nanoseconds as i32).expect(IN_RANGE));
    [] ZonedDateTime => (any(), any(), option(edgy().with(-2 * HOUR..=2 * HOUR))).map(zoned);
    [] DateTime => civil_time();
    [] Date => civil_time().map(DateTime::date);
    [] Time => (second_of_day(), nanoseconds()).map(time_of_day);
    [] Weekday => int().with(0..7).map(|days| Self::from_monday_zero_offset(days).expect(IN_RANGE));
    [] SignedDuration => (any::<i64>(), nanoseconds()).map(|(seconds, nanoseconds)| {
        Self::new(seconds, if seconds < 0 { -(nanoseconds as i32) } else { nanoseconds as i32 })
    });
    [] Span => span();
    [] Offset => offset_seconds(Self::MAX.seconds())
        .map(|seconds| Self::from_seconds(seconds).expect(IN_RANGE));
    [] TimeZone => frequency((
        (1, constant(Self::UTC)),
        (2, any().map(Self::fixed)),
        (3, element().with(CHANGING_ZONES).map(|rule| Self::posix(rule).expect("the rule is valid"))),
    ));
}
