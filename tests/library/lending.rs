//! Generators that take a borrowed input: adaptors, `lazy_ref` and boxes.

use std::rc::Rc;

use hh_runtime::BoxedRefGen;
use hh_runtime::gens::{choice, constant, discard, element, int, lazy_ref, option, vec};
use hh_runtime::prelude::*;

use crate::support::assert_uniform;

#[test]
fn a_binding_can_be_lent_through_every_adaptor() {
    let g = gen_proc!(proc () -> do {
        xs <- vec(int()) -< (1..=5, 1..100_u8);
        mapped <- element().map(u32::from) -< &xs;
        filtered <- element().filter(|&x| x > 0).map(u32::from) -< &xs;
        both <- element().filter_map(|x: u8| Some(u32::from(x))).prune() -< &xs;
        rescued <- discard().or(element()).shrink(|_| None) -< &xs;
        same <- element().map(|x: u8| x..=x).then(int()) -< &xs;
        many <- vec(option(element().map(u32::from))) -< (0..=3, &xs);
        let picked = [mapped, filtered, both, u32::from(rescued), u32::from(same)];
        return (xs, picked, many)
    });
    Config::new().seed(1).persist(false).check(g, |(xs, picked, many)| {
        let mut all = picked.into_iter().chain(many.into_iter().flatten());
        all.all(|x| xs.contains(&(x as u8)))
    });
}

#[derive(Arbitrary, Debug, PartialEq)]
enum Type {
    Number,
    Pair(Box<Type>, Box<Type>),
    List(Box<Type>),
}

#[derive(Debug, PartialEq)]
enum Value {
    Number(u8),
    Many(Vec<Value>),
}

fn value() -> impl for<'a> Gen<&'a Type, Output = Value> {
    gen_proc!(proc ty: &Type -> match ty {
        Type::Number => do { n <- int() -< ..; return Value::Number(n) },
        Type::Pair(left, right) => do {
            left <- lazy_ref(value) -< &**left;
            right <- lazy_ref(value) -< &**right;
            return Value::Many(vec![left, right])
        },
        Type::List(item) => vec(lazy_ref(value)).map(Value::Many) -< (0..=2, &**item),
    })
}

fn fits(value: &Value, ty: &Type) -> bool {
    match (value, ty) {
        (Value::Number(_), Type::Number) => true,
        (Value::Many(both), Type::Pair(a, b)) => {
            matches!(&both[..], [left, right] if fits(left, a) && fits(right, b))
        }
        (Value::Many(items), Type::List(ty)) => items.iter().all(|item| fits(item, ty)),
        _ => false,
    }
}

fn largest(value: &Value) -> u8 {
    match value {
        Value::Number(n) => *n,
        Value::Many(values) => values.iter().map(largest).max().unwrap_or(0),
    }
}

#[test]
fn lazy_ref_walks_a_drawn_type_and_every_shrink_still_fits_it() {
    let typed = gen_proc!(proc () -> do {
        ty <- gens::small(any::<Type>());
        value <- value() -< &ty;
        return (ty, value)
    });
    let report = Config::new().seed(1).persist(false).run(typed, |(ty, value)| {
        assert!(fits(&value, &ty));
        matches!(ty, Type::Number) || largest(&value) < 200
    });
    let (ty, value) = report.counterexample().unwrap();
    assert!(fits(value, ty) && *ty != Type::Number && largest(value) == 200, "{report}");
}

#[test]
fn boxed_ref_gives_borrowing_generators_one_type() {
    let last = gen_proc!(proc xs: &[u8] -> return xs[xs.len() - 1]);
    let ways: [BoxedRefGen<[u8], u8>; 2] = [constant(0).boxed_ref(), last.boxed_ref()];
    let way = choice(ways);
    assert_uniform(gen_proc!(proc () -> do { let xs = [1, 2]; way -< &xs[..] }), [0, 2]);
}

#[test]
fn a_box_holds_a_generator_that_borrows_a_local_or_is_not_send() {
    let local = vec![1];
    let ways: [Box<dyn Gen<Output = u8>>; 2] =
        [Box::new(element().with(&local)), Box::new(element().with(Rc::new([2])))];
    assert_uniform(choice(ways), [1, 2]);
}
