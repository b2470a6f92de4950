//! Section 4: what holds under `𝔇`, as `dist` decides it on the real runtime.

use hh_runtime::dist::{assert_equivalent, equivalent};
use hh_runtime::prelude::*;

use crate::examples::{four_trees, single, thunk};
use crate::model::arrow::{Interpretation, meaning};
use crate::model::measure::HALF;
use crate::model::syntax::*;
use crate::model::typing::Language::Arrow;
use crate::model::typing::type_of;
use crate::model::value::Value;
use crate::programs::{Programs, booleans};
use crate::rewrites::rewrites;
use crate::runtime::{Runtime, exact_table, verdict};

fn on_the_runtime(command: Term) -> BoxedGen<Value, Value> {
    meaning::<Runtime>(&thunk(command)).0
}

fn random_generator(random: &mut Programs, effects: u32) -> Runtime {
    meaning(&random.closed(&Type::boolean(), &Type::boolean(), effects))
}

#[test]
fn discrim_cannot_tell_the_coins_apart() {
    let coins = [Arrow.coin1(), Arrow.coin2()];
    let [coin1, coin2] = coins.clone().map(on_the_runtime);
    assert_equivalent(&coin1, &coin2, [Value::Unit]);
    for coin in coins {
        let discrim = thunk(Arrow.discrim(coin, Arrow.coin1()));
        for g in [meaning::<Runtime>(&discrim).0, meaning::<Runtime<true>>(&discrim).0] {
            assert_eq!(single(exact_table(&g, Value::Unit)), four_trees());
        }
    }
}

#[test]
fn the_form_without_a_branch_is_ill_typed() {
    let coin = Type::Unit.generates(Type::boolean());
    let coins =
        Arrow.call(&shrink(1, coin.clone()), pair(thunk(Arrow.coin1()), thunk(Arrow.coin2())));
    let of = |rest| type_of(Arrow, &Env::EMPTY, &thunk(bind("m", coins.clone(), rest)));
    assert_eq!(of(ret(var("m"))), Some(Type::Unit.generates(coin)));
    assert_eq!(of(Arrow.call(&var("m"), unit())), None);
}

#[test]
fn every_rewrite_but_if_elim_holds() {
    let mut failures_of_if_elim = 0;
    for seed in 0..60 {
        for rewrite in rewrites(Arrow, seed) {
            let sides = rewrite.functions();
            let ty = Type::boolean().generates(Type::boolean());
            assert!(sides.iter().all(|side| type_of(Arrow, &Env::EMPTY, side) == Some(ty.clone())));
            let verdict = verdict(&sides);
            if rewrite.name == "if-elim" {
                failures_of_if_elim += u32::from(verdict.is_different());
            } else {
                assert!(verdict.is_equal(), "{}, seed {seed}: {verdict}", rewrite.name);
            }
        }
    }
    assert_ne!(failures_of_if_elim, 0);
}

#[test]
fn if_elim_fails_with_a_witness() {
    let branching = on_the_runtime(Arrow.discrim(Arrow.flip(HALF), Arrow.flip(HALF)));
    let plain =
        on_the_runtime(bind("b", Arrow.shrink(&[truth(true), truth(false)]), Arrow.flip(HALF)));
    let verdict = equivalent(&branching, &plain, [Value::Unit]);
    let witness = verdict.witness().unwrap();
    assert!(witness.is_exact() && !witness.values_differ());
    assert!(witness.trees().eq(["true{true}"]));
    let (left, right) = witness.probabilities();
    assert!(*left == (1, 4) && *right == (1, 2), "{verdict}");
}

#[test]
fn if_elim_holds_on_a_fresh_flip() {
    for seed in 0..100 {
        let mut random = Programs::new(seed);
        let t = Arrow.call(&random.closed(&Type::boolean(), &Type::boolean(), 3), var("input"));
        let branching =
            bind("x", Arrow.flip(random.probability()), cond(var("x"), t.clone(), t.clone()));
        let verdict = verdict(&[branching, t].map(|side| lam("input", Type::boolean(), side)));
        assert!(verdict.is_equal(), "seed {seed}: {verdict}");
    }
}

#[test]
fn the_eight_arrow_laws_hold() {
    let not = |b: Value| Value::truth(b == Value::truth(false));
    let twice = |b: Value| b.clone().pair(b);
    let on_first = move |p: Value| not(p.split().0).pair(p.split().1);
    let on_second = move |p: Value| p.split().0.pair(not(p.split().1));
    let fst = |p: Value| p.split().0;
    let assoc = |p: Value| p.split().0.split().0.pair(p.split().0.split().1.pair(p.split().1));
    let with_booleans = |firsts: &[Value]| -> Vec<Value> {
        firsts.iter().flat_map(|a| booleans().map(|b| a.clone().pair(b))).collect()
    };
    let singles = booleans().to_vec();
    let pairs = with_booleans(&singles);
    let triples = with_booleans(&pairs);

    type R = Runtime;
    for seed in 0..40 {
        let mut random = Programs::new(seed);
        let [f, g, h] = [(); 3].map(|()| random_generator(&mut random, 2));
        let (f, g, h) = (|| f.clone(), || g.clone(), || h.clone());
        let laws = [
            (R::arr(|a| a).then(f()), f(), &singles),
            (h().then(g().then(f())), h().then(g()).then(f()), &singles),
            (R::arr(move |b| twice(not(b))), R::arr(not).then(R::arr(twice)), &singles),
            (R::arr(not).first(), R::arr(on_first), &pairs),
            (g().then(f()).first(), g().first().then(f().first()), &pairs),
            (f().first().then(R::arr(on_second)), R::arr(on_second).then(f().first()), &pairs),
            (f().first().then(R::arr(fst)), R::arr(fst).then(f()), &pairs),
            (f().first().first().then(R::arr(assoc)), R::arr(assoc).then(f().first()), &triples),
        ];
        for (number, (left, right, inputs)) in (1..).zip(laws) {
            let verdict = equivalent(&left.0, &right.0, inputs.clone());
            assert!(verdict.is_equal(), "law {number}, seed {seed}: {verdict}");
        }
    }
}

#[test]
fn prune_is_freeze_followed_by_the_root() {
    let mut shrinking = 0;
    for seed in 0..200 {
        let g = random_generator(&mut Programs::new(seed), 4).0;
        let root = gens::freeze(g.clone()).map(|tree| tree.value().clone());
        assert_equivalent(&(&g).prune(), &root, booleans());
        assert_equivalent(&g, &gens::freeze(g.clone()).then(gens::unfreeze()), booleans());
        shrinking += u32::from(equivalent(&g, &root, booleans()).is_different());
    }
    assert!(shrinking >= 50, "only {shrinking} programs had shrinks to lose");
}
