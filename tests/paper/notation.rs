//! Fixed programs, written once for `gen_proc!` and once for the model.

use std::fmt::Debug;

use hh_runtime::gens;
use hh_runtime::prelude::*;

use crate::examples::thunk;
use crate::model::arrow::meaning;
use crate::model::distrib::Distrib;
use crate::model::measure::{HALF, Ratio};
use crate::model::syntax::*;
use crate::model::typing::Language::Arrow;
use crate::model::value::Value;
use crate::runtime::exact_table;

#[track_caller]
fn assert_means<B: PartialEq + Debug>(generator: impl Gen<Output = B>, command: Term) {
    let expected = meaning::<Distrib>(&thunk(command)).table(&[Value::Unit]);
    assert_eq!(exact_table(&generator, ()), expected);
}

fn coin1() -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        x <- gens::flip(0.5);
        y <- gens::flip(0.5);
        return x == y
    })
}

fn coin2() -> impl Gen<Output = bool> {
    gen_proc!(r"proc () → do { x ← gens::flip(0.5) ⤙ (); return x }")
}

fn discrim(m: impl Gen<Output = bool>) -> impl Gen<Output = bool> {
    gen_proc!(proc () -> do {
        b <- gens::shrink_to() -< [true, false];
        if b { m -< () } else { coin1() -< () }
    })
}

#[test]
fn the_papers_examples() {
    assert_means(coin1(), Arrow.coin1());
    assert_means(coin2(), Arrow.coin2());
    assert_means(discrim(coin1()), Arrow.discrim(Arrow.coin1(), Arrow.coin1()));
    assert_means(discrim(coin2()), Arrow.discrim(Arrow.coin2(), Arrow.coin1()));
}

#[test]
fn shrinks_on_either_side_of_a_draw() {
    let generator = gen_proc!(proc () -> do {
        x <- gens::shrink_to() -< [true, false];
        y <- gens::flip((1, 3));
        z <- gens::shrink_to() -< [x && y, y, !x];
        return (x, z)
    });
    let z = Arrow.shrink(&[and(var("x"), var("y")), var("y"), not(var("x"))]);
    let rest = bind("y", Arrow.flip(Ratio(1, 3)), bind("z", z, ret(pair(var("x"), var("z")))));
    assert_means(generator, bind("x", Arrow.shrink(&[truth(true), truth(false)]), rest));
}

#[test]
fn the_arms_of_a_match_draw_independently() {
    let coin = gens::flip(0.5);
    let generator = gen_proc!(proc () -> do {
        x <- gens::shrink_to() -< [true, false];
        y <- gens::shrink_to() -< [true, false];
        match (x, y) {
            (true, true) => coin -< (),
            (true, false) => coin -< (),
            (false, _) => coin -< (),
        }
    });
    let (shrinking, coin) = (|| Arrow.shrink(&[truth(true), truth(false)]), || Arrow.flip(HALF));
    let arms = cond(var("x"), cond(var("y"), coin(), coin()), coin());
    assert_means(generator, bind("x", shrinking(), bind("y", shrinking(), arms)));
}

#[test]
fn a_command_as_an_argument() {
    let or_false = gen_proc!(proc b: bool -> gens::shrink_to() -< [b, false]);
    let generator = gen_proc!(proc () -> or_false -< or_false -< gens::flip((1, 4)) -< ());
    let f = lam("b", Type::boolean(), Arrow.shrink(&[var("b"), truth(false)]));
    assert_means(generator, app(f.clone(), app(f, Arrow.flip(Ratio(1, 4)))));
}
