//! Large counterexamples end minimal, and the generator runs few times on the way.

mod problems;

use hh_runtime::prelude::*;
use problems::*;

use crate::config;

/// Asserts the most calls of the property, and the most values that the generator makes.
#[track_caller]
fn assert_costs(problem: fn(Config, usize) -> Cost, size: usize, calls: u64, values: u64) {
    let cost = problem(config(1), size);
    assert!(cost.is_minimal && cost.calls <= calls && cost.values <= values, "{cost:?}");
}

#[test]
fn a_set_with_a_floor() {
    assert_costs(set_with_a_floor, 4_097, 10, 20);
}

#[test]
fn fixed_lengths_stop_when_every_choice_is_least() {
    assert_costs(fixed_lines, 10_000, 3, 8);
}

#[test]
fn fixed_lengths_that_need_some_characters() {
    assert_costs(fixed_lines_beyond_ascii, 5_000, 300, 1_300);
}

#[test]
fn one_byte_in_a_long_array() {
    assert_costs(fixed_bytes, 4_096, 150, 250);
}

#[test]
fn maps_of_many_keys() {
    assert_costs(map_of_integers, 200, 2_000, 3_000);
    assert_costs(map_of_words, 200, 1_500, 3_000);
    assert_costs(map_of_texts, 200, 1_000, 1_500);
}

#[test]
fn a_text_of_many_bytes() {
    assert_costs(text_of_many_bytes, 10_000, 300, 400);
}

#[test]
fn lines_are_joined_until_they_are_full() {
    assert_costs(lines_of_many_bytes, 6_000, 1_500, 3_000);
}

#[test]
fn an_expression_of_many_nodes() {
    assert_costs(expression, 100, 800, 2_400);
}
