//! Equal generators stay equal in a loop whose steps depend on one another.

use std::ops::RangeInclusive;

use hh_runtime::arrow::arr;
use hh_runtime::dist::assert_equivalent;
use hh_runtime::gens::{boolean, freeze, int, unfreeze, vec};
use hh_runtime::prelude::*;

fn up_to() -> impl Gen<u8, Output = u8> {
    arr(|last: u8| 0..=last).then(int())
}

/// The trees of `up_to`, reached by paths and not by numbers.
fn thawed() -> impl Gen<u8, Output = u8> {
    freeze(up_to()).then(unfreeze())
}

/// Each step gets the result of the one before it.
fn walk(
    lengths: RangeInclusive<usize>,
    step: impl Gen<u8, Output = u8>,
) -> impl Gen<u8, Output = u8> {
    gen_proc!(proc mut at: u8 -> do {
        repeat lengths.clone() {
            next <- step -< at;
            at = next;
            return ()
        };
        return at
    })
}

#[test]
fn a_repeat_that_mutates_cannot_tell_equal_steps_apart() {
    assert_equivalent(&up_to(), &thawed(), 0..=3);
    assert_equivalent(&walk(0..=2, up_to()), &walk(0..=2, thawed()), 0..=3);
}

#[test]
fn nor_can_one_inside_another() {
    assert_equivalent(&walk(1..=2, walk(1..=1, up_to())), &walk(1..=2, walk(1..=1, thawed())), [3]);
}

#[test]
fn a_repeat_that_only_reads_a_binding_has_the_trees_of_vec() {
    let written = gen_proc!(proc flag: bool -> repeat 0..=3 {
        coin <- boolean();
        return coin == flag
    });
    assert_equivalent(&written, &arr(|_| 0..=3).then(vec(boolean())), [true]);
}
