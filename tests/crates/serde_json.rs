//! `Value`, `Number` and `Map`.

use hh_runtime::prelude::*;
use serde_json::{Map, Number, Value, json};

use crate::support::{assert_golden, assert_meets, assert_shrinks, assert_simplest};

fn children(value: &Value) -> Vec<&Value> {
    match value {
        Value::Array(items) => items.iter().collect(),
        Value::Object(members) => members.values().collect(),
        _ => Vec::new(),
    }
}

fn depth(value: &Value) -> usize {
    children(value).into_iter().map(|child| 1 + depth(child)).max().unwrap_or(0)
}

fn holds(value: &Value, test: &dyn Fn(&Value) -> bool) -> bool {
    test(value) || children(value).into_iter().any(|child| holds(child, test))
}

#[test]
fn it_meets_empty_nested_and_extreme_values() {
    assert_meets(
        any::<Value>(),
        &[
            ("an empty array", &|value| *value == json!([])),
            ("an empty object", &|value| *value == json!({})),
            ("an empty key", &|value| value.get("").is_some()),
            ("deep", &|value| depth(value) > 32),
            ("wide and nested", &|value| children(value).len() > 5 && depth(value) > 2),
            ("past `i64`", &|value| value.is_u64() && !value.is_i64()),
            ("a float", &Value::is_f64),
            ("escaped", &|value| value.is_string() && value.to_string().contains('\\')),
        ],
    );
}

#[test]
fn every_value_is_shallow_enough_to_parse() {
    let config = Config::new().seed(1).cases(1_000).persist(false);
    config.check(any(), |value: Value| serde_json::from_str::<Value>(&value.to_string()).is_ok());
}

#[test]
fn it_shrinks_to_null_or_to_the_part_that_fails() {
    assert_simplest::<(Value, Number, Map<String, Value>)>("(Null, Number(0), {})");
    let is_large = |part: &Value| part.as_u64().is_some_and(|n| n > 99);
    assert_shrinks(any(), |value| holds(value, &is_large), "Number(100)");
    assert_shrinks(any(), |value| depth(value) > 1, "Array [Array [Null]]");
}

#[test]
fn golden() {
    assert_golden("serde_json", gens::scale(any::<[Value; 6]>(), |size| size / 4));
}
