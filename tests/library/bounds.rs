//! Ranges that leave out their start.

use std::ops::Bound::{Excluded, Included, Unbounded};

use hh_runtime::gens::{character, edgy, float, int};
use hh_runtime::prelude::*;

use crate::support::{assert_misuse, assert_uniform, draws, least_failing};

#[test]
fn an_excluded_start_is_never_drawn_but_its_neighbour_is() {
    let doubles = draws(2_000, edgy().with((Excluded(0.0), Included(1.0_f64))));
    assert!(doubles.iter().all(|&x| x > 0.0 && x <= 1.0));
    assert!(doubles.contains(&0.0_f64.next_up()) && doubles.contains(&1.0));

    let singles = draws(2_000, edgy().with((Excluded(1.0_f32), Excluded(2.0))));
    assert!(singles.iter().all(|&x| x > 1.0 && x < 2.0) && singles.contains(&1.0_f32.next_up()));

    assert_uniform(int().with((Excluded(253_u8), Unbounded)), [254, 255]);
    assert_uniform(character().with((Excluded('a'), Included('c'))), ['b', 'c']);
}

#[test]
fn shrinking_and_growing_stay_above_an_excluded_start() {
    let range = (Excluded(1.0_f64), Included(9.0));
    assert_eq!(least_failing(float().with(range), |_| true), 1.0_f64.next_up());
    assert_eq!(float().sample(1, 0, range::linear(range)), Some(1.0_f64.next_up()));
    assert!(float().sample(1, 99, (Excluded(f64::NEG_INFINITY), Included(0.0))).unwrap() <= 0.0);
}

#[test]
fn a_range_that_its_exclusions_leave_empty_is_an_error() {
    let (point, top) = ((Excluded(1.0), Included(1.0)), (Excluded(i128::MAX), Unbounded));
    let message = "(Excluded(1.0), Included(1.0)) is empty";
    assert_misuse("float", message, || float().sample(1, 9, point));
    assert_misuse("int", "is empty", || int().sample(1, 9, (Excluded(1), Excluded(2))));
    assert_misuse("int", "is empty", || int().sample(1, 9, top));
    let above = range::constant((Excluded(0), Included(5))).origin(0);
    assert_misuse("int", "the origin of", || int().sample(1, 9, above));
}
