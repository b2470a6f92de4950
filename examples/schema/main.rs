//! Draws a nested schema, and then rows that fit it: `cargo run --example schema`.
//!
//! The rows borrow the schema, so no type here is `Clone`. When the schema shrinks, the rows are
//! drawn again on the smaller one, and so they always fit.

mod columns;

use std::collections::BTreeMap;

use columns::{Columns, Type, Value};
use hh_runtime::Report;
use hh_runtime::gens::{btree_set, element, int, lazy, lazy_ref, lower, option, string, vec};
use hh_runtime::prelude::*;

/// A schema, and rows that fit it.
#[derive(Debug)]
pub struct Table {
    schema: Type,
    rows: Vec<Value>,
}

fn name() -> impl Gen<Output = String> {
    string(lower()).with(1..=4)
}

/// A type that nests at most as deep as the input.
fn schema() -> impl Gen<u32, Output = Type> {
    gen_proc!(proc depth -> choose {
        return Type::Integer,
        do { labels <- btree_set(name()) -< 1..=4; return Type::Label(Vec::from_iter(labels)) },
        if depth > 0 => do { ty <- lazy(schema) -< depth - 1; return Type::Optional(Box::new(ty)) },
        if depth > 0 => do { ty <- lazy(schema) -< depth - 1; return Type::List(Box::new(ty)) },
        3 if depth > 0 => do {
            let mut fields = BTreeMap::new();
            repeat 1..=4 {
                name <- name() where !fields.contains_key(&name);
                ty <- lazy(schema) -< depth - 1;
                fields.insert(name, ty);
            }
            return Type::Record(fields)
        },
    })
}

/// A value of the type that it borrows.
fn value() -> impl for<'a> Gen<&'a Type, Output = Value> {
    gen_proc!(proc ty: &Type -> match ty {
        Type::Integer => int().map(Value::Integer) -< -999..=999,
        Type::Label(labels) => element().map(Value::Label) -< labels,
        Type::Optional(inner) => do {
            value <- option(lazy_ref(value)) -< inner;
            return value.map_or(Value::Null, |value| Value::Present(Box::new(value)))
        },
        Type::List(item) => do {
            items <- vec(lazy_ref(value)) -< (0..=3, &**item);
            return Value::List(items)
        },
        Type::Record(fields) => do {
            values <- for ty in fields.values() { lazy_ref(value) -< ty };
            return Value::Record(values)
        },
    })
}

fn table() -> impl Gen<Output = Table> {
    gen_proc!(proc () -> do {
        schema <- schema() -< 3;
        rows <- repeat 0..=8 { value() -< &schema };
        return Table { schema, rows }
    })
}

fn reads_back(Table { schema, rows }: Table) {
    let mut columns = Columns::default();
    rows.iter().for_each(|row| columns.write("row", &schema, row));
    for row in rows {
        assert_eq!(columns.read("row", &schema), row);
    }
}

/// False. The schema shrinks to one list, and the rows to an empty one before another.
pub fn rows_read_back(config: Config) -> Report<Table> {
    config.run(table(), reads_back)
}

/// Prints the report.
pub fn main() {
    println!("{}", rows_read_back(Config::new().seed(1).persist(false)));
}
