//! Proofs in step, held against the model's `𝔇` on rewrites and slips of random programs.

use std::ops::Range;

use crate::model::arrow::meaning;
use crate::model::distrib::Distrib;
use crate::model::syntax::*;
use crate::model::typing::Language::Arrow;
use crate::programs::{Programs, booleans};
use crate::rewrites::rewrites;
use crate::runtime::verdict;

/// Pairs of functions of `input` that differ by one slip, which may happen to be harmless.
fn slips(seed: u64) -> Vec<(&'static str, [Term; 2])> {
    let (mut random, boolean) = (Programs::new(seed), Type::boolean());
    let [f, g] = [(); 2].map(|()| random.closed(&boolean, &boolean, 2));
    let (p, q) = (random.probability(), random.probability());
    let first = || Arrow.call(&f, var("input"));
    let second = |argument| Arrow.call(&g, var(argument));
    let then = |command| bind("x", command, second("x"));
    let both = || ret(pair(var("x"), var("y")));
    let listed = |last| Arrow.shrink(&[truth(true), var("input"), last]);
    let pairs = [
        ("weight", then(Arrow.flip(p)), then(Arrow.flip(q))),
        ("shrinks", then(listed(truth(false))), then(listed(var("input")))),
        ("copy", then(first()), bind("x", first(), cond(var("x"), second("x"), second("x")))),
        (
            "swap",
            bind("x", first(), bind("y", second("input"), both())),
            bind("y", second("input"), bind("x", first(), both())),
        ),
    ];
    let function = |body| lam("input", boolean.clone(), body);
    pairs.into_iter().map(|(name, a, b)| (name, [function(a), function(b)])).collect()
}

fn assert_verdicts_are_the_models(seeds: Range<u64>) {
    let (count, mut in_step, mut different) = (seeds.end - seeds.start, 0, 0);
    for seed in seeds {
        let true_rewrites =
            rewrites(Arrow, seed).map(|rewrite| (rewrite.name, rewrite.functions()));
        for (name, pair) in slips(seed).into_iter().chain(true_rewrites) {
            let [f, g] = pair.each_ref().map(|term| meaning::<Distrib>(term).table(&booleans()));
            let verdict = verdict(&pair);
            assert!(!verdict.is_equal() || f == g, "wrongly proved equal: {name}, seed {seed}");
            assert_eq!(verdict.is_different(), f != g, "{name}, seed {seed}: {verdict}");
            in_step += u64::from(verdict.to_string().contains("in step:"));
            different += u64::from(f != g);
        }
    }
    assert!(in_step > 10 * count && different > count, "{in_step} in step, {different} different");
}

#[test]
fn a_proof_in_step_is_equality_in_the_model() {
    assert_verdicts_are_the_models(0..60);
}

#[test]
#[ignore = "slow: run it in release"]
fn also_on_thousands_of_programs() {
    assert_verdicts_are_the_models(1_000..4_000);
}
