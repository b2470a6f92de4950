//! Section 3: in monadic Hedgehog, a context can see how a generator uses its sample.

use std::collections::BTreeSet;

use crate::examples::{equally_likely, four_trees, two_trees};
use crate::model::monadic::{distribution, sample_alike};
use crate::model::syntax::*;
use crate::model::typing::{Language::Monadic, type_of};
use crate::rewrites::{UNSOUND, rewrites};

fn generator_of_booleans() -> Type {
    Type::Gen(Type::boolean().into())
}

/// Each rewrite's position and name, with its sides closed in every way, for many seeds.
fn instances() -> impl Iterator<Item = (usize, &'static str, [Term; 2])> {
    let all = (0..30).flat_map(|seed| rewrites(Monadic, seed).into_iter().enumerate());
    all.flat_map(|(at, rewrite)| {
        [true, false].map(|b| (at, rewrite.name, rewrite.functions().map(|f| app(f, truth(b)))))
    })
}

#[test]
fn the_coins_sample_differently_but_have_one_distribution() {
    assert!(!sample_alike(&Monadic.coin1(), &Monadic.coin2()));
    for coin in [Monadic.coin1(), Monadic.coin2()] {
        assert_eq!(type_of(Monadic, &Env::EMPTY, &coin), Some(generator_of_booleans()));
        assert_eq!(distribution(&coin), equally_likely(&["true", "false"]));
    }
}

#[test]
fn discrim_tells_the_coins_apart() {
    let discrim = lam("m", generator_of_booleans(), Monadic.discrim(var("m"), Monadic.coin1()));
    let trees = |coin| distribution(&app(discrim.clone(), coin));
    assert_eq!(trees(Monadic.coin1()), two_trees());
    assert_eq!(trees(Monadic.coin2()), four_trees());
    let coin3 = bind("_", ret(unit()), Monadic.coin1());
    assert_eq!(trees(coin3), four_trees());
}

#[test]
fn so_does_the_form_without_a_branch() {
    let trees = |coin| {
        let generators = app(shrink(1, generator_of_booleans()), pair(Monadic.coin1(), coin));
        let term = bind("m", generators, var("m"));
        assert_eq!(type_of(Monadic, &Env::EMPTY, &term), Some(generator_of_booleans()));
        distribution(&term)
    };
    assert_eq!(trees(Monadic.coin1()), two_trees());
    assert_eq!(trees(Monadic.coin2()), four_trees());
}

#[test]
fn seven_rewrites_fail_under_sampling_and_nine_hold() {
    let mut failed = BTreeSet::new();
    for (at, name, [before, after]) in instances() {
        for side in [&before, &after] {
            assert_eq!(type_of(Monadic, &Env::EMPTY, side), Some(generator_of_booleans()));
        }
        if !sample_alike(&before, &after) {
            assert!(at < UNSOUND, "{name} fails: {before:?} and {after:?}");
            failed.insert(name);
        }
    }
    assert_eq!(failed.len(), UNSOUND, "only these fail: {failed:?}");
}

/// Completeness one way, and soundness in this context the other.
#[test]
fn the_completeness_context_separates_exactly_the_terms_that_sample_differently() {
    let mut separated = 0;
    for (_, name, [t1, t2]) in instances().step_by(3) {
        assert_eq!(distribution(&t1), distribution(&t2), "{name} changes the distribution");
        let [with_t1, with_t2] =
            [&t1, &t2].map(|t| distribution(&Monadic.discrim(t.clone(), t1.clone())));
        assert_eq!(with_t1 == with_t2, sample_alike(&t1, &t2), "{name}: {t1:?} and {t2:?}");
        separated += usize::from(with_t1 != with_t2);
    }
    assert!(separated >= 25, "only {separated} pairs were separated");
}
