//! The paper's sixteen rewrites, instantiated at random in either language.

use crate::model::measure::{ONE, ZERO};
use crate::model::syntax::*;
use crate::model::translation::{Clauses, translate};
use crate::model::typing::Language;
use crate::programs::Programs;

/// Two computations of a Boolean, in which the Boolean variable `input` may be free.
pub struct Rewrite {
    pub name: &'static str,
    pub sides: [Term; 2],
}

impl Rewrite {
    /// The two sides as functions of `input`.
    pub fn functions(&self) -> [Term; 2] {
        self.sides.clone().map(|side| lam("input", Type::boolean(), side))
    }
}

/// How many of the rewrites, from the start, are unsound under sampling.
pub const UNSOUND: usize = 7;

pub fn rewrites(language: Language, seed: u64) -> [Rewrite; 16] {
    let (mut random, boolean) = (Programs::new(seed), Type::boolean());
    let (p, q) = (random.probability(), random.probability());
    let [f, g, h, k, f2] = [0, 0, 0, 0, 1].map(|extra_arguments| {
        let function = random.closed(&boolean.power(extra_arguments), &boolean, 2);
        if language == Language::Arrow { function } else { translate(Clauses::Mended, &function) }
    });
    // Normal terms of first-order type are common to both languages.
    let mut terms_in = |x: &str| -> Vec<Term> {
        let scope = Env::EMPTY.with("input", boolean.clone()).with(x, boolean.clone());
        (0..2 + seed % 2).map(|_| random.term(&scope, &boolean, 2)).collect()
    };
    let (ts, of_x, of_y) = (terms_in("input"), terms_in("x"), terms_in("y"));
    let t = || ts[0].clone();
    let of_t: Vec<_> =
        of_x.iter().map(|f| app(lam("x", boolean.clone(), f.clone()), t())).collect();

    let (x, y) = (|| var("x"), || var("y"));
    let call = |f, argument| language.call(f, argument);
    let (flip, shrink) = (|p| language.flip(p), |ts| language.shrink(ts));
    let (m, n) = (|| call(&h, var("input")), || call(&k, var("input")));
    [
        ("constant-folding", bind("x", ret(t()), call(&f, x())), call(&f, t())),
        ("eta-reduction", bind("x", m(), ret(x())), m()),
        (
            "inlining",
            bind("y", bind("x", m(), call(&f, x())), call(&g, y())),
            bind("x", m(), bind("y", call(&f, x()), call(&g, y()))),
        ),
        ("flip-id", bind("x", flip(p), m()), m()),
        (
            "flip-comm",
            bind("x", flip(p), bind("y", m(), call(&f2, pair(x(), y())))),
            bind("y", m(), bind("x", flip(p), call(&f2, pair(x(), y())))),
        ),
        (
            "flip-inv",
            bind("x", flip(p), call(&f, not(x()))),
            bind("x", flip(ONE - p), call(&f, x())),
        ),
        (
            "flip-conj",
            bind("x", flip(p), bind("y", flip(q), call(&f, and(x(), y())))),
            bind("x", flip(p * q), call(&f, x())),
        ),
        ("shrink-constant-folding", bind("x", ret(t()), shrink(&of_x)), shrink(&of_t)),
        ("shrink-eta-reduction", bind("x", shrink(&ts), ret(x())), shrink(&ts)),
        ("shrink-elim", shrink(&ts[..1]), ret(t())),
        ("if-elim", cond(t(), m(), m()), m()),
        ("if-true", cond(truth(true), m(), n()), m()),
        ("if-false", cond(truth(false), m(), n()), n()),
        ("flip-zero", flip(ZERO), ret(truth(false))),
        ("flip-one", flip(ONE), ret(truth(true))),
        (
            "shrink-inlining",
            bind("y", bind("x", shrink(&ts), shrink(&of_x)), shrink(&of_y)),
            bind("x", shrink(&ts), bind("y", shrink(&of_x), shrink(&of_y))),
        ),
    ]
    .map(|(name, before, after)| Rewrite { name, sides: [before, after] })
}
