//! The values of `serde_json`.

use ::serde_json::{Map, Number, Value};

use crate::arbitrary::collections::collected;
use crate::gens::{boolean, choice, constant, edgy, frequency, scale, vec};
use crate::{Arbitrary, Gen, any, range};

/// The most levels in a chain. With those around it, that stays below the 128 that the crate parses.
const LONGEST_CHAIN: usize = 64;

/// Arrays and objects of one item each, nested far deeper than the size lets those with many go.
fn chain() -> impl Gen<Output = Value> {
    let levels = vec(boolean()).with(range::exponential(1..=LONGEST_CHAIN));
    let innermost = choice([Value::Null, Value::Array(vec![]), Map::new().into()].map(constant));
    (levels, innermost).map(|(levels, innermost)| {
        levels.into_iter().fold(innermost, |inner, is_object| match is_object {
            false => Value::Array(vec![inner]),
            true => Value::Object(Map::from_iter([(String::new(), inner)])),
        })
    })
}

/// `g` at half the size, which keeps a value small even if every level of it is a collection.
fn halved<G: Gen>(g: G) -> impl Gen<Output = G::Output> {
    scale(g, |size| size / 2)
}

arbitrary! {
    [] Number => choice((
        any::<i64>().map(Self::from),
        any::<u64>().map(Self::from),
        edgy().with(..).map(|float| Self::from_f64(float).expect("`edgy` draws finite floats")),
    ));
    [] Map<String, Value> => collected::<(String, Value), _>();
    [] Value => frequency((
        (2, constant(Self::Null)),
        (2, any().map(Self::Bool)),
        (4, any().map(Self::Number)),
        (3, any().map(Self::String)),
        (4, halved(any()).map(Self::Array)),
        (4, halved(any()).map(Self::Object)),
        (1, chain()),
    ));
}
