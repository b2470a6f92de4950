//! The types of `jiff`.

use hh_runtime::prelude::*;
use jiff::civil::{Date, DateTime, Time, Weekday};
use jiff::tz::{Offset, TimeZone};
use jiff::{SignedDuration, Span, Timestamp, ZonedDateTime};

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

fn is_leap_day(date: &Date) -> bool {
    (date.month(), date.day()) == (2, 29)
}

/// Whether the clocks show this time twice on its day.
fn is_repeated(at: &ZonedDateTime) -> bool {
    at.time_zone().to_ambiguous_timestamp(at.datetime()).is_ambiguous()
}

#[test]
fn dates_and_instants_meet_the_ends_of_their_ranges() {
    assert_meets(
        any::<(Date, Timestamp, SignedDuration)>(),
        &[
            ("a leap day", &|(date, ..)| is_leap_day(date)),
            ("the first date", &|&(date, ..)| date == Date::MIN),
            ("the last date", &|&(date, ..)| date == Date::MAX),
            ("the first second", &|(_, at, _)| at.as_second() <= Timestamp::MIN.as_second() + 1),
            ("the last second", &|(_, at, _)| at.as_second() == Timestamp::MAX.as_second()),
            ("the least duration", &|(.., span)| span.as_secs() == i64::MIN),
        ],
    );
}

#[test]
fn zoned_times_meet_changes_of_offset() {
    let follows_gap = |at: &ZonedDateTime| {
        let before = at.checked_sub(SignedDuration::from_secs(1));
        before.is_ok_and(|before| before.offset() < at.offset())
    };
    assert_meets(any(), &[("repeated", &is_repeated), ("just after a gap", &follows_gap)]);
}

#[test]
fn spans_meet_the_limits_of_their_units() {
    assert_meets(
        any::<Span>(),
        &[
            ("zero", &|span| span.is_zero()),
            ("negative", &|span| span.is_negative()),
            ("of several units", &|span| span.get_months() != 0 && span.get_hours() != 0),
            ("of the most years", &|span| span.get_years().abs() == 19_998),
        ],
    );
}

#[test]
fn each_shrinks_to_the_epoch_or_to_zero() {
    assert_simplest::<Timestamp>("1970-01-01T00:00:00Z");
    assert_simplest::<ZonedDateTime>("1970-01-01T00:00:00+00:00[UTC]");
    assert_simplest::<(DateTime, Time, Weekday)>("(1970-01-01T00:00:00, 00:00:00, Monday)");
    let zeros = (SignedDuration::ZERO, Span::new(), Offset::UTC, TimeZone::UTC);
    assert_simplest::<(SignedDuration, Span, Offset, TimeZone)>(&format!("{zeros:?}"));
}

#[test]
fn a_failure_on_a_date_shrinks_to_the_first_such_date() {
    assert_shrinks(any(), is_leap_day, "1972-02-29");
}

#[test]
fn golden() {
    type Civil = (DateTime, Date, Time, Weekday);
    assert_golden("jiff", any::<(Timestamp, ZonedDateTime, Civil, SignedDuration, Span, Offset)>());
}
