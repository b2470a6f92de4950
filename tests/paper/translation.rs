//! Section 4.4: the translation to monadic Hedgehog, with its three clauses mended.

use crate::examples::{four_trees, single, thunk};
use crate::model::arrow::meaning;
use crate::model::distrib::Distrib;
use crate::model::measure::Table;
use crate::model::monadic::distribution;
use crate::model::syntax::*;
use crate::model::translation::{Clauses::Mended, translate, translate_type};
use crate::model::typing::Language::{Arrow, Monadic};
use crate::model::typing::type_of;
use crate::model::value::Value;
use crate::programs::{Programs, booleans};
use crate::rewrites::rewrites;

fn translated(function: &Term, input: bool) -> Table {
    distribution(&app(translate(Mended, function), truth(input)))
}

#[test]
fn types_are_preserved() {
    for seed in 0..2000 {
        let (program, output) = Programs::new(seed).program();
        let ty = Type::boolean().generates(output);
        assert_eq!(type_of(Arrow, &Env::EMPTY, &program).as_ref(), Some(&ty), "seed {seed}");
        let translation = translate(Mended, &program);
        assert_eq!(type_of(Monadic, &Env::EMPTY, &translation), Some(translate_type(&ty)));
    }
}

/// Stronger than the lemma, which follows from it.
#[test]
fn a_translation_has_the_distribution_of_its_source() {
    for seed in 0..500 {
        let (program, _) = Programs::new(seed).program();
        let source = meaning::<Distrib>(&program).table(&[Value::truth(true)]);
        assert_eq!(translated(&program, true), single(source), "seed {seed}");
    }
}

#[test]
fn equivalent_programs_translate_to_equal_distributions() {
    let mut compared = 0;
    for rewrite in (0..15).flat_map(|seed| rewrites(Arrow, seed)) {
        let [f, g] = rewrite.functions();
        if meaning::<Distrib>(&f).table(&booleans()) == meaning::<Distrib>(&g).table(&booleans()) {
            // Inside `discrim`, where a translation that shared samples would show.
            let inside = |h| {
                let [hole, other] = [h, &f].map(|h| Arrow.call(h, var("input")));
                translated(&lam("input", Type::boolean(), Arrow.discrim(hole, other)), false)
            };
            assert_eq!(translated(&f, true), translated(&g, true), "{}", rewrite.name);
            assert_eq!(inside(&f), inside(&g), "{}", rewrite.name);
            compared += 1;
        }
    }
    assert!(compared >= 15 * 15);
}

#[test]
fn translated_discrim_cannot_tell_the_coins_apart() {
    for coin in [Arrow.coin1(), Arrow.coin2()] {
        let program = translate(Mended, &thunk(Arrow.discrim(coin, Arrow.coin1())));
        assert_eq!(distribution(&app(program, unit())), four_trees());
    }
}
