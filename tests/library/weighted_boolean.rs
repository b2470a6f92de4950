//! The boolean whose probability is its input.

use hh_runtime::gens::{int, weighted_boolean};
use hh_runtime::prelude::*;

use crate::support::{assert_misuse, assert_weights, printed_tree};

#[test]
fn it_is_true_with_the_given_probability_and_shrinks_to_false() {
    assert_weights(weighted_boolean().with(0.25), [(true, 1), (false, 3)]);
    assert_weights(weighted_boolean().with((2, 3)), [(true, 2), (false, 1)]);
    assert_eq!(printed_tree(weighted_boolean().with(0.25), true), "true{false}");
    assert_eq!(printed_tree(weighted_boolean().with(1.0), true), "true");
}

#[test]
fn no_shrink_is_true_at_probability_zero() {
    let g = gen_proc!(proc () -> do {
        heads <- int() -< 0..=4;
        drawn <- weighted_boolean() -< (heads, 4);
        return (heads, drawn)
    });
    let report = Config::new().seed(1).persist(false).run(g, |(_, drawn)| !drawn);
    assert_eq!(report.counterexample(), Some(&(1, true)));
}

#[test]
fn what_is_no_probability_is_an_error() {
    assert_misuse("weighted_boolean", "1.5 is not", || weighted_boolean().sample(1, 9, 1.5));
    assert_misuse("weighted_boolean", "NaN is not", || weighted_boolean().sample(1, 9, f64::NAN));
    assert_misuse("weighted_boolean", "of zero", || weighted_boolean().sample(1, 9, (0, 0)));
}
