//! The runtime samples, and `exact` pushes the uniform distribution through it. The model's `𝔇`
//! composes distributions and never samples. That they agree is the compositionality theorem.

use std::ops::Range;

use crate::examples::thunk;
use crate::model::arrow::meaning;
use crate::model::distrib::Distrib;
use crate::model::measure::Table;
use crate::model::sampling::{FAITHFUL, SHARED_SAMPLE, SWAPPED_BIND, Sampling};
use crate::model::syntax::*;
use crate::model::typing::Language::Arrow;
use crate::model::value::Value;
use crate::programs::{Programs, booleans};
use crate::runtime::{Runtime, exact_table, verdict};

/// A program on an input that shrinks, so that its tree shows the function at both inputs.
fn program(seed: u64) -> Term {
    thunk(app(Programs::new(seed).program().0, Arrow.shrink(&[truth(true), truth(false)])))
}

fn on_the_runtime<const DERIVED: bool>(program: &Term) -> Table {
    exact_table(&meaning::<Runtime<DERIVED>>(program).0, Value::Unit)
}

fn assert_exact_is_distrib<const DERIVED: bool>(seeds: Range<u64>) {
    let (count, mut varied) = (seeds.end - seeds.start, 0);
    for seed in seeds {
        let program = program(seed);
        let expected = meaning::<Distrib>(&program).table(&[Value::Unit]);
        assert_eq!(on_the_runtime::<DERIVED>(&program), expected, "seed {seed}: {program:?}");
        varied += u64::from(expected.len() > 1);
    }
    assert!(3 * varied > count, "only {varied} of {count} programs have several trees");
}

#[test]
fn exact_is_the_distribution_interpretation() {
    assert_exact_is_distrib::<false>(0..1000);
}

#[test]
fn also_through_the_derived_combinators() {
    assert_exact_is_distrib::<true>(1000..2000);
}

#[test]
fn the_models_own_sampling_has_that_distribution_too() {
    for seed in 0..300 {
        let (program, _) = Programs::new(seed).program();
        let sampled = meaning::<Sampling>(&program).table(&booleans());
        assert_eq!(sampled, meaning::<Distrib>(&program).table(&booleans()), "seed {seed}");
    }
}

#[test]
fn equivalent_is_equality_of_distributions_over_functions() {
    let (boolean, mut equal) = (Type::boolean(), 0);
    for seed in 0..1000 {
        let mut random = Programs::new(seed);
        let pair = [(); 2].map(|()| random.closed(&boolean, &boolean, 2));
        let [f, g] = pair.each_ref().map(|term| meaning::<Distrib>(term).table(&booleans()));
        let verdict = verdict(&pair);
        assert_eq!((verdict.is_equal(), verdict.is_different()), (f == g, f != g), "seed {seed}");
        equal += u32::from(f == g);
    }
    assert!(equal >= 10, "only {equal} pairs are equal");
}

/// On how many of 100 programs a variant of the model disagrees with the runtime.
fn disagreements<const VARIANT: u8>() -> usize {
    let disagrees = |program: &Term| {
        meaning::<Sampling<VARIANT>>(program).table(&[Value::Unit])
            != on_the_runtime::<false>(program)
    };
    (0..100).map(program).filter(disagrees).count()
}

#[test]
fn the_suite_has_teeth() {
    assert_eq!(disagreements::<FAITHFUL>(), 0);
    assert_ne!(disagreements::<SHARED_SAMPLE>(), 0);
    assert_ne!(disagreements::<SWAPPED_BIND>(), 0);
}
