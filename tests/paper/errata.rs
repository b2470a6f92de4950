//! Claims that are false as printed, each with its smallest counterexample.

use crate::examples::thunk;
use crate::model::arrow::{Interpretation, meaning};
use crate::model::distrib::Distrib;
use crate::model::measure::{HALF, push_forward};
use crate::model::monadic;
use crate::model::syntax::*;
use crate::model::translation::{Clauses, translate, translate_type};
use crate::model::tree::{Order, Tree};
use crate::model::typing::Language::{Arrow, Monadic};
use crate::model::typing::{command_type, type_of};
use crate::model::value::Value;
use crate::programs::booleans;

#[track_caller]
fn assert_only_the_mended_translation_keeps_the_type(term: Term) {
    let wanted = translate_type(&type_of(Arrow, &Env::EMPTY, &term).expect("a well-typed source"));
    let found = |clauses| type_of(Monadic, &Env::EMPTY, &translate(clauses, &term));
    assert_ne!(found(Clauses::Printed).as_ref(), Some(&wanted));
    assert_eq!(found(Clauses::Mended), Some(wanted));
}

#[test]
fn the_translation_of_a_normal_match_is_ill_typed() {
    assert_only_the_mended_translation_keeps_the_type(cond(truth(true), unit(), unit()));
}

#[test]
fn the_translation_of_an_effectful_application_is_ill_typed() {
    let term = thunk(app(shrink(0, Type::Unit), ret(unit())));
    assert_only_the_mended_translation_keeps_the_type(term);
}

#[test]
fn the_translation_of_flip_has_the_wrong_type() {
    assert_only_the_mended_translation_keeps_the_type(flip(HALF));
}

/// Part 2 of the proposition on the translation says `τ`.
#[test]
fn a_command_of_type_t_translates_to_a_generator_of_t() {
    let command = ret(unit());
    assert_eq!(command_type(&Env::EMPTY, &Env::EMPTY, &command), Some(Type::Unit));
    let translation = translate(Clauses::Printed, &command);
    assert_eq!(type_of(Monadic, &Env::EMPTY, &translation), Some(Type::Gen(Type::Unit.into())));
}

#[test]
fn the_arrow_examples_are_ill_typed_without_a_return_around_each_argument() {
    let of = |command| command_type(&Env::EMPTY, &Env::EMPTY, &command);
    assert_eq!(of(Monadic.coin2()), None);
    assert_eq!(of(app(flip(HALF), unit())), None);
    assert_eq!(of(app(flip(HALF), ret(unit()))), Some(Type::boolean()));
}

/// Even with its swaps read as acting on sums, the figure yields `τ + τ` where `τ` is due.
#[test]
fn the_semantics_of_match_never_merges_the_arms() {
    let arm = || Distrib::arr(|_| Value::Unit);
    let mirror = || Distrib::arr(|sum| sum.summand().map_or_else(Value::inl, Value::inr));
    let printed = arm().left().then(mirror()).then(arm().left()).then(mirror());
    assert!(printed.table(&booleans()).contains_key("[true, false]"));
    assert!(arm().branch(arm()).table(&booleans()).contains_key("[(), ()]"));
}

/// Read literally, `λu. let x = return true in return x` gives `x` the value of `u`.
#[test]
fn the_semantics_of_let_binds_the_wrong_component() {
    let printed = Distrib::arr(|input| input.clone().pair(input))
        .then(Distrib::arr(|_| Value::truth(true)).first())
        .then(Distrib::arr(|assignment| assignment.split().1));
    assert!(printed.table(&[Value::Unit]).contains_key("[()]"));
    let mended = meaning::<Distrib>(&thunk(bind("x", ret(truth(true)), ret(var("x")))));
    assert!(mended.table(&[Value::Unit]).contains_key("[true]"));
}

/// The form is `node(b, node(b, xs) ∷ xs)`.
#[test]
fn the_form_in_the_completeness_proof_needs_the_other_order_of_bind() {
    let t1 = Monadic.shrink(&[truth(true), truth(false)]);
    let generator = monadic::meaning(&Monadic.discrim(t1.clone(), t1), &Env::EMPTY);
    let has_the_form = |Tree(b, shrinks): Tree| shrinks[0] == Tree(b, shrinks[1..].to_vec());
    let holds = |order| push_forward(|sigma| has_the_form(generator(order, sigma)));
    assert!(holds(Order::LaterFirst).into_keys().eq(["false"]));
    assert!(holds(Order::EarlierFirst).into_keys().eq(["true"]));
}

/// The proof says that it suffices to compare the two projections, each with a default.
#[test]
fn the_completeness_proof_for_sums_confuses_true_with_false() {
    let projections = |b| {
        let left = case(truth(b), "x", var("x"), "x", unit());
        ret(pair(left, case(truth(b), "x", unit(), "x", var("x"))))
    };
    assert!(monadic::sample_alike(&projections(true), &projections(false)));
    assert!(!monadic::sample_alike(&ret(truth(true)), &ret(truth(false))));
}

/// The proposition itself, where the condition is a fresh `flip`, is true.
#[test]
fn if_elim_can_fail_though_nothing_shrinks() {
    let coin = || Arrow.flip(HALF);
    let [branching, plain] = [cond(var("b"), coin(), coin()), coin()]
        .map(|body| meaning::<Distrib>(&lam("b", Type::boolean(), body)).table(&booleans()));
    assert_eq!((branching.len(), plain.len()), (4, 2));
}
