//! The suites' generators in proptest.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;

use super::lambda::{Program, Scope, TERM_DEPTH, TYPE_DEPTH, Term, Type};
use super::red_black::{MAX_HEIGHT, RedBlackCase, Set};
use super::search_tree::{EntryCase, MAP_BOUNDS, MAX_KEY, Map, UnionCase};
use super::{OfCases, Suite};
use crate::runners::observers::Size;
use crate::runners::{Plan, proptest as runner};

fn map((lo, hi, depth): (i64, i64, u32)) -> BoxedStrategy<Map> {
    if lo > hi || depth == 0 {
        return Just(Map::Leaf).boxed();
    }
    prop_oneof![
        1 => Just(Map::Leaf),
        3 => (lo..=hi).prop_flat_map(move |key| {
            (any::<u8>(), map((lo, key - 1, depth - 1)), map((key + 1, hi, depth - 1)))
                .prop_map(move |(value, left, right)| Map::node(left, (key, value), right))
        }),
    ]
    .boxed()
}

fn entry_case() -> impl Strategy<Value = EntryCase> {
    (map(MAP_BOUNDS), 0..=MAX_KEY, any::<u8>())
}

fn union_case() -> impl Strategy<Value = UnionCase> {
    (map(MAP_BOUNDS), map(MAP_BOUNDS))
}

fn shape(height: u32, may_be_red: bool) -> BoxedStrategy<Set> {
    let node = |is_red, child: BoxedStrategy<Set>| {
        (child.clone(), child).prop_map(move |(left, right)| Set::node(is_red, left, right)).boxed()
    };
    let black =
        if height == 0 { Just(Set::EMPTY).boxed() } else { node(false, shape(height - 1, true)) };
    if may_be_red { prop_oneof![2 => black.clone(), 1 => node(true, black)].boxed() } else { black }
}

fn red_black_case() -> impl Strategy<Value = RedBlackCase> {
    (0..=MAX_HEIGHT).prop_flat_map(|height| shape(height, false)).prop_flat_map(|set| {
        let keys = 0..=2 * set.size();
        (Just(set.numbered()), keys)
    })
}

fn types(depth: u32) -> BoxedStrategy<Type> {
    if depth == 0 {
        return Just(Type::Bool).boxed();
    }
    let part = types(depth - 1);
    prop_oneof![Just(Type::Bool), (part.clone(), part).prop_map(|(from, to)| Type::fun(from, to))]
        .boxed()
}

fn term(scope: Scope, ty: Type, depth: u32) -> BoxedStrategy<Term> {
    let mut forms = vec![match ty.parts() {
        None => any::<bool>().prop_map(Term::Bool).boxed(),
        Some((from, to)) => term(scope.with(&from), to, depth)
            .prop_map(move |body| Term::abs(from.clone(), body))
            .boxed(),
    }];
    let variables = scope.variables(&ty);
    if !variables.is_empty() {
        forms.push(select(variables).prop_map(Term::Var).boxed());
    }
    if depth > 0 {
        let parts = types(TYPE_DEPTH).prop_flat_map(move |from| {
            (
                term(scope.clone(), Type::fun(from.clone(), ty.clone()), depth - 1),
                term(scope.clone(), from, depth - 1),
            )
        });
        forms.push(parts.prop_map(|(function, argument)| Term::app(function, argument)).boxed());
    }
    Union::new(forms).boxed()
}

fn program() -> impl Strategy<Value = Program> {
    types(TYPE_DEPTH).prop_flat_map(|ty| (Just(ty.clone()), term(Scope::default(), ty, TERM_DEPTH)))
}

pub fn run<P: OfCases>(suite: Suite, plan: Plan) {
    match suite {
        Suite::Entry => drop(runner::run::<P, _>(plan, entry_case())),
        Suite::Union => drop(runner::run::<P, _>(plan, union_case())),
        Suite::RedBlack => drop(runner::run::<P, _>(plan, red_black_case())),
        Suite::Lambda => drop(runner::run::<P, _>(plan, program())),
    }
}
