//! Exact distributions.

use hh_runtime::arrow::fanout;
use hh_runtime::dist::{Options, exact};
use hh_runtime::gens::{boolean, discard, flip, get_size, int};
use hh_runtime::prelude::*;

#[test]
fn two_dice() {
    let sums = exact(&fanout(int(), int()).map(|(a, b): (u8, u8)| a + b), 1..=6).unwrap();
    for sum in 2..=12 {
        assert_eq!(sums.probability(&sum), (6 - u128::from(sum.abs_diff(7)), 36));
    }
    assert_eq!(sums.probability(&1), (0, 1));
    assert_eq!(sums.probability_that(|sum| sum % 2 == 0), (1, 2));
    assert_eq!(sums.values().count(), 11);
}

#[test]
fn a_float_probability_is_the_fraction_that_the_float_is() {
    let heads = |p: f64| exact(&flip(p), ()).unwrap().probability(&true);
    assert_eq!(heads(0.1), (3_602_879_701_896_397, 1 << 55));
    assert_eq!(heads(5e-324).to_f64(), 5e-324);
    assert!(heads(0.0) == (0, 1) && heads(1.0) == (1, 1));
}

#[test]
fn a_discard_is_an_outcome_of_its_own() {
    let side = |b| if b { arrow::Either::Left(()) } else { arrow::Either::Right(()) };
    let g = flip((1, 3)).map(side).then(arrow::fanin(discard(), boolean()));
    let distribution = exact(&g, ()).unwrap();
    assert_eq!(distribution.discarded(), (1, 3));
    assert_eq!(distribution.probability_that(|_| true), (2, 3));
    assert_eq!(
        distribution.to_string(),
        "false        1/3   33.3%  ██████████████████████████████\n\
         true         1/3   33.3%  ██████████████████████████████\n\
         (discarded)  1/3   33.3%  ██████████████████████████████"
    );
}

#[test]
fn tables_show_values_or_trees_and_sum_up_the_rest() {
    let distribution = exact(&int().map(|n: u8| n.min(2)), 0..=3).unwrap();
    assert_eq!(
        format!("{distribution}"),
        "0  1/4   25.0%  ███████████████\n\
         1  1/4   25.0%  ███████████████\n\
         2  1/2   50.0%  ██████████████████████████████"
    );
    assert_eq!(
        format!("{distribution:#.2}"),
        "0         1/4   25.0%  ███████████████\n\
         1{0}      1/4   25.0%  ███████████████\n\
         (others)  1/2   50.0%  ██████████████████████████████"
    );
}

#[test]
fn the_size_is_99_unless_chosen_and_the_table_names_it() {
    assert_eq!(exact(&get_size(), ()).unwrap().probability(&99), (1, 1));
    let chosen = Options::new().sizes([7]).exact(&get_size(), ()).unwrap();
    assert!(chosen.to_string().starts_with("at size 7:\n7 "), "{chosen}");
}

#[test]
#[should_panic(expected = "`int` at tests/dist/exact.rs")]
fn bad_input_that_only_a_shrink_reaches_is_reported() {
    let _ = exact(&gens::shrink_to().map(|end: u8| 0..end).then(int()), [2, 0]);
}
