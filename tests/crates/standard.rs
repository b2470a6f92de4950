//! `SystemTime` and the atomics.

use std::sync::atomic::{AtomicBool, AtomicI64, AtomicU8, AtomicUsize, Ordering};
use std::time::{SystemTime, UNIX_EPOCH};

use hh_runtime::prelude::*;

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

/// The nanoseconds since the epoch, which print the same on every platform.
fn unix_nanoseconds() -> impl Gen<Output = i128> {
    any().map(|time: SystemTime| match time.duration_since(UNIX_EPOCH) {
        Ok(after) => after.as_nanos() as i128,
        Err(before) => -(before.duration().as_nanos() as i128),
    })
}

const SECOND: i128 = 1_000_000_000;

#[test]
fn times_meet_the_limits_of_common_formats() {
    assert_meets(
        unix_nanoseconds(),
        &[
            ("before the epoch", &|&time| time < 0),
            ("a whole second", &|&time| time % SECOND == 0),
            ("at the end of 32 bits", &|&time| (time / SECOND - (1 << 31)).abs() <= 1),
            ("past 64 bits of nanoseconds", &|&time| time > i64::MAX.into()),
        ],
    );
}

#[test]
fn times_shrink_to_the_epoch_or_to_the_second_at_which_they_fail() {
    assert_simplest::<SystemTime>(&format!("{UNIX_EPOCH:?}"));
    assert_shrinks(
        unix_nanoseconds(),
        |&time| time / SECOND > 2_147_483_647,
        "2147483648000000000",
    );
}

#[test]
fn atomics_are_drawn_and_shrunk_as_their_values_are() {
    assert_simplest::<(AtomicBool, AtomicI64, AtomicUsize)>("(false, 0, 0)");
    assert_shrinks(any::<AtomicU8>(), |n| n.load(Ordering::Relaxed) > 9, "10");
}

#[test]
#[cfg_attr(windows, ignore = "its times count hundreds of nanoseconds")]
fn golden() {
    assert_golden("standard", (unix_nanoseconds(), any::<(AtomicBool, AtomicI64)>()));
}
