//! The suites' generators in hh.

use hh_runtime::gens::{boolean, element, int, lazy};
use hh_runtime::prelude::*;

use super::lambda::{Program, Scope, TERM_DEPTH, TYPE_DEPTH, Term, Type};
use super::red_black::{MAX_HEIGHT, RedBlackCase, Set};
use super::search_tree::{EntryCase, MAP_BOUNDS, MAX_KEY, Map, UnionCase};
use super::{OfCases, Suite};
use crate::runners::observers::Size;
use crate::runners::{Plan, hh as runner};

fn map() -> impl Gen<(i64, i64, u32), Output = Map> {
    gen_proc!(proc (lo, hi, depth) -> if lo > hi || depth == 0 {
        return Map::Leaf
    } else {
        choose {
            1 => return Map::Leaf,
            3 => do {
                key <- int() -< lo..=hi;
                value <- int() -< ..;
                left <- lazy(map) -< (lo, key - 1, depth - 1);
                right <- lazy(map) -< (key + 1, hi, depth - 1);
                return Map::node(left, (key, value), right)
            },
        }
    })
}

pub fn entry_case() -> impl Gen<Output = EntryCase> {
    (map().with(MAP_BOUNDS), int().with(0..=MAX_KEY), int().with(..))
}

pub fn union_case() -> impl Gen<Output = UnionCase> {
    (map(), map()).with(MAP_BOUNDS)
}

fn shape() -> impl Gen<(u32, bool), Output = Set> {
    gen_proc!(proc (height, may_be_red) -> choose {
        2 => if height == 0 {
            return Set::EMPTY
        } else {
            (left, right) <- (lazy(shape), lazy(shape)) -< (height - 1, true);
            return Set::node(false, left, right)
        },
        if may_be_red => do {
            (left, right) <- (lazy(shape), lazy(shape)) -< (height, false);
            return Set::node(true, left, right)
        },
    })
}

pub fn red_black_case() -> impl Gen<Output = RedBlackCase> {
    gen_proc!(proc () -> do {
        height <- int() -< 0..=MAX_HEIGHT;
        set <- shape() -< (height, false);
        key <- int() -< 0..=2 * set.size();
        return (set.numbered(), key)
    })
}

fn types() -> impl Gen<u32, Output = Type> {
    gen_proc!(proc depth -> choose {
        1 => return Type::Bool,
        if depth > 0 => do {
            (from, to) <- (lazy(types), lazy(types)) -< depth - 1;
            return Type::fun(from, to)
        },
    })
}

fn term() -> impl Gen<(Scope, Type, u32), Output = Term> {
    gen_proc!(proc (scope, ty, depth): (Scope, Type, u32) -> do {
        let variables = scope.variables(&ty);
        choose {
            1 => match ty.parts() {
                None => boolean().map(Term::Bool) -< (),
                Some((from, to)) => do {
                    body <- lazy(term) -< (scope.with(&from), to, depth);
                    return Term::abs(from, body)
                },
            },
            if !variables.is_empty() => element().map(Term::Var) -< variables,
            if depth > 0 => do {
                from <- types() -< TYPE_DEPTH;
                function <- lazy(term) -< (scope.clone(), Type::fun(from.clone(), ty), depth - 1);
                argument <- lazy(term) -< (scope, from, depth - 1);
                return Term::app(function, argument)
            },
        }
    })
}

pub fn program() -> impl Gen<Output = Program> {
    gen_proc!(proc () -> do {
        ty <- types() -< TYPE_DEPTH;
        term <- term() -< (Scope::default(), ty.clone(), TERM_DEPTH);
        return (ty, term)
    })
}

pub fn run<P: OfCases>(suite: Suite, plan: Plan) {
    match suite {
        Suite::Entry => drop(runner::run::<P, _>(plan, entry_case())),
        Suite::Union => drop(runner::run::<P, _>(plan, union_case())),
        Suite::RedBlack => drop(runner::run::<P, _>(plan, red_black_case())),
        Suite::Lambda => drop(runner::run::<P, _>(plan, program())),
    }
}
