//! The suites' generators in quickcheck.

use quickcheck::{Arbitrary, Gen};

use super::lambda::{Program, Scope, TERM_DEPTH, TYPE_DEPTH, Term, Type};
use super::red_black::{MAX_HEIGHT, RedBlackCase, Set};
use super::search_tree::{EntryCase, MAP_BOUNDS, MAX_KEY, Map, UnionCase};
use super::{OfCases, Suite};
use crate::runners::Plan;
use crate::runners::observers::Size;
use crate::runners::quickcheck::{self as runner, below, between, drawn_by};

fn map(g: &mut Gen, (lo, hi, depth): (i64, i64, u32)) -> Map {
    if lo > hi || depth == 0 || below(g, 4) == 0 {
        return Map::Leaf;
    }
    let (key, value) = (between(g, lo, hi), u8::arbitrary(g));
    Map::node(map(g, (lo, key - 1, depth - 1)), (key, value), map(g, (key + 1, hi, depth - 1)))
}

fn shape(g: &mut Gen, height: u32, may_be_red: bool) -> Set {
    if may_be_red && below(g, 3) == 0 {
        Set::node(true, shape(g, height, false), shape(g, height, false))
    } else if height == 0 {
        Set::EMPTY
    } else {
        Set::node(false, shape(g, height - 1, true), shape(g, height - 1, true))
    }
}

fn types(g: &mut Gen, depth: u32) -> Type {
    if depth == 0 || bool::arbitrary(g) {
        return Type::Bool;
    }
    Type::fun(types(g, depth - 1), types(g, depth - 1))
}

fn term(g: &mut Gen, scope: &Scope, ty: &Type, depth: u32) -> Term {
    let variables = scope.variables(ty);
    let forms = 1 + u8::from(!variables.is_empty()) + u8::from(depth > 0);
    match below(g, forms) {
        0 => match ty.parts() {
            None => Term::Bool(bool::arbitrary(g)),
            Some((from, to)) => Term::abs(from.clone(), term(g, &scope.with(&from), &to, depth)),
        },
        1 if !variables.is_empty() => Term::Var(*g.choose(&variables).unwrap()),
        _ => {
            let from = types(g, TYPE_DEPTH);
            let function = term(g, scope, &Type::fun(from.clone(), ty.clone()), depth - 1);
            Term::app(function, term(g, scope, &from, depth - 1))
        }
    }
}

drawn_by!(AnEntry: EntryCase = |g| (map(g, MAP_BOUNDS), between(g, 0, MAX_KEY), u8::arbitrary(g)));
drawn_by!(AUnion: UnionCase = |g| (map(g, MAP_BOUNDS), map(g, MAP_BOUNDS)));
drawn_by!(ARedBlack: RedBlackCase = |g| {
    let height = below(g, MAX_HEIGHT as u8 + 1).into();
    let set = shape(g, height, false);
    let key = between(g, 0, 2 * set.size() as i64) as usize;
    (set.numbered(), key)
});
drawn_by!(AProgram: Program = |g| {
    let ty = types(g, TYPE_DEPTH);
    let term = term(g, &Scope::default(), &ty, TERM_DEPTH);
    (ty, term)
});

pub fn run<P: OfCases>(suite: Suite, plan: Plan) {
    match suite {
        Suite::Entry => drop(runner::run::<P, EntryCase, AnEntry>(plan)),
        Suite::Union => drop(runner::run::<P, UnionCase, AUnion>(plan)),
        Suite::RedBlack => drop(runner::run::<P, RedBlackCase, ARedBlack>(plan)),
        Suite::Lambda => drop(runner::run::<P, Program, AProgram>(plan)),
    }
}
