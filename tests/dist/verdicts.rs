//! The three verdicts, and what they say.

use hh_runtime::arrow::{Either, arr, fanin, fanout};
use hh_runtime::dist::{Options, assert_equivalent, equivalent};
use hh_runtime::gens::{boolean, flip, int, shrink_to, vec};
use hh_runtime::prelude::*;

#[test]
fn equal_names_what_it_covered() {
    let shifted = arr(|n: u8| 0..=n - 1).then(int()).map(|n| n + 1);
    let verdict = equivalent(&shifted, &arr(|n: u8| 1..=n).then(int()), [2, 3]);
    assert!(verdict.is_equal() && !verdict.is_different() && !verdict.is_undecided());
    assert_eq!(
        verdict.to_string(),
        "Equal: every shrink tree has the same probability on both sides.
  inputs:    2, 3
  covers:    every size, since neither generator reads it
  outcomes:  4"
    );
}

#[test]
fn different_values_are_shown_on_the_first_input_that_has_them() {
    let (open, closed) = (arr(|n: u8| 0..n).then(int()), arr(|n: u8| 0..=n.min(2)).then(int()));
    assert_eq!(
        equivalent(&open, &closed, [3, 2, 1]).to_string(),
        "Different: the values differ.
  input:  2
  value:  2
  left:   probability 0
  right:  probability 1/3"
    );
}

#[test]
fn different_shrinks_are_shown_no_deeper_than_need_be() {
    let down_to = |last: u8| arr(|()| 5).shrink(move |&n: &u8| (n > last).then(|| n - 1));
    assert_eq!(
        equivalent(&down_to(0), &down_to(3), [()]).to_string(),
        "Different: the values agree, and only the shrinks differ.
  input:  ()
  tree:   5{4{3}}  (to depth 3)
  left:   probability 0
  right:  probability 1"
    );
}

#[test]
fn the_order_of_shrinks_counts() {
    let verdict = equivalent(&shrink_to().with([2, 0, 1]), &shrink_to().with([2, 1, 0]), [()]);
    assert!(!verdict.witness().unwrap().values_differ());
    let swapped = fanout(boolean(), boolean()).map(|(a, b)| (b, a));
    assert!(equivalent(&fanout(boolean(), boolean()), &swapped, [()]).is_different());
}

#[test]
fn inputs_are_compared_jointly() {
    let side = |n: u8| if n == 6 { Either::Left(()) } else { Either::Right(()) };
    let (branching, plain) =
        (arr(side).then(fanin(flip(0.5), flip(0.5))), arr(drop).then(flip(0.5)));
    for input in 0..10 {
        assert_equivalent(&branching, &plain, [input]);
    }
    let verdict = equivalent(&branching, &plain, 0..10);
    let witness = verdict.witness().unwrap();
    assert!(witness.inputs().eq(["5", "6"]) && witness.trees().eq(["true", "true"]), "{verdict}");
    let (left, right) = witness.probabilities();
    assert!(*left == (1, 4) && *right == (1, 2) && witness.values_differ(), "{verdict}");
}

#[test]
fn a_difference_too_small_for_a_float_is_found() {
    let verdict = equivalent(&flip((1, 3)), &flip(1.0 / 3.0), [()]);
    assert!(
        verdict.to_string().ends_with("probability ≈0.333333, which is ≈1.85e-17 away"),
        "{verdict}"
    );
}

#[test]
fn the_tops_of_trees_that_are_past_the_limit_are_still_compared_exactly() {
    let lists = vec(boolean()).with(0..=5);
    let options = Options::new().limit(200_000);
    let verdict = options.equivalent(&lists, &(&lists).prune(), [()]);
    assert!(verdict.witness().unwrap().is_exact(), "{verdict}");
    let spare_flip = (&lists, flip(0.5)).map(|(list, _)| list);
    let verdict = options.samples(100).equivalent(&lists, &spare_flip, [()]);
    assert!(verdict.is_undecided() && verdict.to_string().contains("all were listed"), "{verdict}");
}

#[test]
#[should_panic(expected = "not equivalent\nDifferent: the values differ")]
fn the_assertion_fails_on_different_even_if_undecided_is_allowed() {
    Options::new().allow_undecided(true).assert_equivalent(&flip(0.5), &flip(0.25), [()]);
}

#[test]
#[should_panic(expected = "not proved equivalent\nNot decided")]
fn the_assertion_fails_on_undecided() {
    let wide = int().with(0..=u64::MAX).prune();
    assert_equivalent(&wide, &wide, [()]);
}

#[test]
fn unless_the_user_opts_in() {
    let (wide, options) = (int().with(0..=u64::MAX).prune(), Options::new().samples(500));
    assert_eq!(
        options.equivalent(&wide, &wide, [()]).to_string(),
        "Not decided: the values are within a distance of 0.028.
  inputs:  ()
  covers:  every size, since no case read it
  values:  500 random cases agreed, so the chance of any set of values differs by at most 0.028
  shrinks: 500 random paths of shrinks agreed, so the two part on a share of at most 0.028 of \
         such paths
These bounds are wrong at most once in a million. A rarer value or shrink may still differ.
It was not settled exactly, because listing every outcome takes more than the limit of 10000000 \
         steps. Try narrower ranges, `.prune()` to leave out the shrinks, or a higher \
         `Options::limit`."
    );
    options.allow_undecided(true).assert_equivalent(&wide, &wide, [()]);
}

#[test]
#[should_panic(expected = "needs at least one input")]
fn no_inputs_prove_nothing() {
    assert_equivalent(&flip(0.5), &flip(0.25), []);
}
