//! The suites' generators in hegeltest.

use hegel::TestCase;
use hegel::generators::{booleans, integers, sampled_from, weighted_booleans};

use super::lambda::{Program, Scope, TERM_DEPTH, TYPE_DEPTH, Term, Type};
use super::red_black::{MAX_HEIGHT, RedBlackCase, Set};
use super::search_tree::{EntryCase, MAP_BOUNDS, MAX_KEY, Map, UnionCase};
use super::{OfCases, Suite};
use crate::runners::observers::Size;
use crate::runners::{Plan, hegeltest as runner};

#[hegel::composite]
fn map(tc: &TestCase, bounds: (i64, i64, u32)) -> Map {
    let (lo, hi, depth) = bounds;
    if lo > hi || depth == 0 || !tc.draw(weighted_booleans(0.75)) {
        return Map::Leaf;
    }
    let key = tc.draw(integers().min_value(lo).max_value(hi));
    let value = tc.draw(integers());
    let left = tc.draw_silent(map((lo, key - 1, depth - 1)));
    let right = tc.draw_silent(map((key + 1, hi, depth - 1)));
    Map::node(left, (key, value), right)
}

#[hegel::composite]
fn entry_case(tc: &TestCase) -> EntryCase {
    let map = tc.draw_silent(map(MAP_BOUNDS));
    (map, tc.draw(integers().min_value(0).max_value(MAX_KEY)), tc.draw(integers()))
}

#[hegel::composite]
fn union_case(tc: &TestCase) -> UnionCase {
    (tc.draw_silent(map(MAP_BOUNDS)), tc.draw_silent(map(MAP_BOUNDS)))
}

#[hegel::composite]
fn shape(tc: &TestCase, height: u32, may_be_red: bool) -> Set {
    let is_red = may_be_red && tc.draw(weighted_booleans(1.0 / 3.0));
    if !is_red && height == 0 {
        return Set::EMPTY;
    }
    let child = shape(height - u32::from(!is_red), !is_red);
    Set::node(is_red, tc.draw_silent(&child), tc.draw_silent(&child))
}

#[hegel::composite]
fn red_black_case(tc: &TestCase) -> RedBlackCase {
    let height = tc.draw(integers().max_value(MAX_HEIGHT));
    let set = tc.draw_silent(shape(height, false));
    let key = tc.draw(integers().max_value(2 * set.size()));
    (set.numbered(), key)
}

#[hegel::composite]
fn types(tc: &TestCase, depth: u32) -> Type {
    if depth == 0 || !tc.draw(booleans()) {
        return Type::Bool;
    }
    Type::fun(tc.draw_silent(types(depth - 1)), tc.draw_silent(types(depth - 1)))
}

#[hegel::composite]
fn term(tc: &TestCase, scope: Scope, ty: Type, depth: u32) -> Term {
    let variables = scope.variables(&ty);
    let last_form = u8::from(!variables.is_empty()) + u8::from(depth > 0);
    match tc.draw(integers().max_value(last_form)) {
        0 => match ty.parts() {
            None => Term::Bool(tc.draw(booleans())),
            Some((from, to)) => {
                let body = tc.draw_silent(term(scope.with(&from), to, depth));
                Term::abs(from, body)
            }
        },
        1 if !variables.is_empty() => Term::Var(tc.draw(sampled_from(variables))),
        _ => {
            let from = tc.draw_silent(types(TYPE_DEPTH));
            let function = term(scope.clone(), Type::fun(from.clone(), ty), depth - 1);
            Term::app(tc.draw_silent(function), tc.draw_silent(term(scope, from, depth - 1)))
        }
    }
}

#[hegel::composite]
fn program(tc: &TestCase) -> Program {
    let ty = tc.draw_silent(types(TYPE_DEPTH));
    let term = tc.draw_silent(term(Scope::default(), ty.clone(), TERM_DEPTH));
    (ty, term)
}

pub fn run<P: OfCases>(suite: Suite, plan: Plan) {
    match suite {
        Suite::Entry => drop(runner::run::<P, _>(plan, entry_case())),
        Suite::Union => drop(runner::run::<P, _>(plan, union_case())),
        Suite::RedBlack => drop(runner::run::<P, _>(plan, red_black_case())),
        Suite::Lambda => drop(runner::run::<P, _>(plan, program())),
    }
}
