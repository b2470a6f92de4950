//! The types of `chrono`.

use chrono::{
    DateTime, Datelike, FixedOffset, Month, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta,
    Timelike, Utc, Weekday,
};
use hh_runtime::prelude::*;

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

fn is_leap_day(date: &impl Datelike) -> bool {
    (date.month(), date.day()) == (2, 29)
}

#[test]
fn dates_meet_the_edges_of_the_calendar() {
    assert_meets(
        any::<NaiveDate>(),
        &[
            ("a leap day", &is_leap_day),
            ("the last of a year", &|date| (date.month(), date.day()) == (12, 31)),
            ("in another year's week", &|date| date.iso_week().year() != date.year()),
            ("before the year 0", &|date| date.year() < 0),
            ("the first", &|&date| date == NaiveDate::MIN),
            ("the last", &|&date| date == NaiveDate::MAX),
        ],
    );
}

#[test]
fn times_offsets_and_spans_meet_theirs() {
    assert_meets(
        any::<(NaiveTime, DateTime<FixedOffset>, TimeDelta)>(),
        &[
            ("noon", &|(time, ..)| time.num_seconds_from_midnight() == 12 * 3600),
            ("a leap second", &|(time, ..)| time.nanosecond() >= 1_000_000_000),
            ("another day in UTC", &|(_, at, _)| at.date_naive() != at.to_utc().date_naive()),
            ("half an hour west", &|(_, at, _)| at.offset().local_minus_utc() == -1800),
            ("the least span", &|&(.., span)| span == TimeDelta::MIN),
            ("the greatest span", &|&(.., span)| span == TimeDelta::MAX),
        ],
    );
}

#[test]
fn each_shrinks_to_the_epoch_or_to_zero() {
    assert_simplest::<DateTime<Utc>>("1970-01-01T00:00:00Z");
    assert_simplest::<DateTime<FixedOffset>>("1970-01-01T00:00:00+00:00");
    assert_simplest::<(NaiveDateTime, NaiveTime)>("(1970-01-01T00:00:00, 00:00:00)");
    assert_simplest::<(Weekday, Month, Utc)>("(Mon, January, Z)");
    assert_simplest::<TimeDelta>(&format!("{:?}", TimeDelta::zero()));
}

#[test]
fn a_failure_on_a_date_shrinks_to_the_first_such_date() {
    assert_shrinks(any::<DateTime<Utc>>(), is_leap_day, "1972-02-29T00:00:00Z");
    assert_shrinks(any::<NaiveDate>(), |date| date.year() > 9999, "+10000-01-01");
}

#[test]
fn golden() {
    type Naive = (NaiveDateTime, NaiveDate, NaiveTime);
    let types = any::<(DateTime<Utc>, DateTime<FixedOffset>, Naive, TimeDelta, Weekday, Month)>();
    assert_golden("chrono", types);
}
