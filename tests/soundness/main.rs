//! Comparison in step, held against the listing on seeded random programs.
//!
//! Each program is paired with another spelling of itself, and with small mutations. `tests/paper`
//! does the same against the independent model, and `.ci/soundness` shows that both can fail.

mod mutations;
mod program;
mod spelling;

use std::collections::BTreeMap;
use std::ops::Range;

use hh_runtime::dist::{Options, Verdict};
use hh_runtime::prelude::*;

use mutations::{MUTATIONS, mutate};
use program::{Dice, Program};
use spelling::{Numbers, spell};

const INPUTS: [u8; 2] = [0, 3];

fn options(limit: u64) -> Options {
    Options::new().sizes([40, 99]).limit(limit).samples(0)
}

/// The verdict of the listing, if it has one. It goes first under a limit this low.
fn listed(left: &Numbers, right: &Numbers) -> Option<Verdict> {
    let verdict = options(100_000).equivalent(left, right, INPUTS);
    (verdict.is_different() || verdict.to_string().contains("outcomes:")).then_some(verdict)
}

fn is_proved_in_step(left: &Numbers, right: &Numbers) -> bool {
    options(100_001).equivalent(left, right, INPUTS).to_string().contains("in step:")
}

/// Panics if a proof in step is contradicted, and says whether one was confirmed.
fn confirms_a_proof(left: &Numbers, right: &Numbers, what: &dyn Fn() -> String) -> bool {
    let Some(verdict) = is_proved_in_step(left, right).then(|| listed(left, right)).flatten()
    else {
        return false;
    };
    assert!(verdict.is_equal(), "wrongly proved equal: {}\n{verdict}", what());
    true
}

fn assert_spellings_are_proved(seeds: Range<u64>) {
    let (count, mut confirmed) = (seeds.end - seeds.start, 0);
    for seed in seeds {
        let dice = &mut Dice::new(seed);
        let program = Program::random(dice);
        let (left, right) = (spell(&program, dice), spell(&program, dice));
        let verdict = options(100_001).equivalent(&left, &right, INPUTS);
        assert!(!verdict.to_string().contains("part on"), "seed {seed}: {program:?}\n{verdict}");
        assert!(!verdict.is_different(), "seed {seed}: {program:?}\n{verdict}");
        confirmed += u64::from(confirms_a_proof(&left, &right, &|| format!("{seed} {program:?}")));
    }
    assert!(2 * confirmed > count, "only {confirmed} of {count} proofs were confirmed");
}

fn assert_no_mutant_is_proved_wrongly(seeds: Range<u64>) {
    let mut harmless = 0;
    let mut refused = BTreeMap::new();
    for seed in seeds {
        let dice = &mut Dice::new(seed);
        let program = Program::random(dice);
        for mutation in MUTATIONS {
            let Some([before, after]) = mutate(&program, mutation, dice) else { continue };
            let (left, right) = (spell(&before, dice), spell(&after, dice));
            let what = || format!("seed {seed}, {mutation:?}:\n{before:?}\n{after:?}");
            let is_proved = confirms_a_proof(&left, &right, &what);
            harmless += u32::from(is_proved);
            *refused.entry(mutation).or_insert(0) += u32::from(!is_proved);
        }
    }
    assert!(harmless > 0, "no mutant was proved, so none was put to the listing");
    assert!(MUTATIONS.iter().all(|mutation| refused[mutation] > 0), "{refused:?}");
}

/// The total variation between the values of two generators, at their most distant input.
fn true_distance(left: &Numbers, right: &Numbers) -> Option<f64> {
    let mut largest = 0.0_f64;
    for input in INPUTS {
        let exact = |side: &Numbers| options(100_000).exact(&side.prune(), input).ok();
        let (left, right) = (exact(left)?, exact(right)?);
        let gaps = (0..program::VALUES)
            .map(|value| (left.probability(&value), right.probability(&value)))
            .chain([(left.discarded(), right.discarded())])
            .map(|(p, q)| (p.to_f64() - q.to_f64()).abs());
        largest = largest.max(gaps.sum::<f64>() / 2.0);
    }
    Some(largest)
}

/// Each bound is wrong for at most one choice of seeds in a million.
fn assert_no_bound_is_too_low(seeds: Range<u64>) {
    // A wide draw that is thrown away leaves the distance as it is, and rules out a proof.
    let widened = |side: &Numbers| {
        let wide = arrow::arr(drop).then(gens::int().with(0..u64::MAX).prune());
        arrow::fanout(side.clone(), wide).map(|(value, _)| value)
    };
    let (mut bounds, mut distant) = (0, 0);
    for seed in seeds {
        let dice = &mut Dice::new(seed);
        let (program, mutation) =
            (Program::random(dice), MUTATIONS[seed as usize % MUTATIONS.len()]);
        let Some([before, after]) = mutate(&program, mutation, dice) else { continue };
        let (left, right) = (spell(&before, dice), spell(&after, dice));
        let Some(distance) = true_distance(&left, &right) else { continue };
        let options = options(100_001).tolerance(0.1);
        let bound = options.equivalent(&widened(&left), &widened(&right), INPUTS).distance();
        assert!(bound.is_none_or(|bound| bound >= distance), "seed {seed}: {bound:?}, {distance}");
        bounds += u32::from(bound.is_some());
        distant += u32::from(distance > 0.1);
    }
    assert!(bounds > 0 && distant > 0, "{bounds} bounds, and {distant} pairs past them");
}

#[test]
fn other_spellings_are_proved_and_the_listing_agrees() {
    assert_spellings_are_proved(0..100);
}

#[test]
fn no_mutant_is_proved_wrongly() {
    assert_no_mutant_is_proved_wrongly(0..40);
}

#[test]
fn no_bound_is_below_the_true_distance() {
    assert_no_bound_is_too_low(0..120);
}

#[test]
#[ignore = "slow: run it in release"]
fn all_three_hold_on_thousands_of_programs() {
    assert_spellings_are_proved(1_000..4_000);
    assert_no_mutant_is_proved_wrongly(1_000..4_000);
    assert_no_bound_is_too_low(1_000..4_000);
}
