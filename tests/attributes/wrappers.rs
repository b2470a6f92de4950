//! Attributes that stand in for `#[test]`. That of `test-log` sets up a logger first.

use hh_runtime::prelude::*;

#[property]
#[test_log::test]
fn a_wrapper_may_come_below(n: u8) {
    assert!(n.count_ones() < 9);
}

#[test_log::test]
#[property]
fn a_wrapper_may_come_above(n: u8) {
    assert!(n.count_ones() < 9);
}
