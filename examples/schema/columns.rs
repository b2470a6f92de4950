//! Nested records, and a store that keeps each leaf of their schema as a column.

use std::collections::BTreeMap;

/// The type of a field.
#[derive(Debug)]
pub enum Type {
    Integer,
    /// One of these labels.
    Label(Vec<String>),
    Optional(Box<Type>),
    List(Box<Type>),
    Record(BTreeMap<String, Type>),
}

/// A value of some [`Type`]. A record's fields are in the order of their names.
#[derive(Debug, PartialEq)]
pub enum Value {
    Integer(i64),
    Label(String),
    Null,
    Present(Box<Value>),
    List(Vec<Value>),
    Record(Vec<Value>),
}

/// Numbers by the path of the field that they belong to.
#[derive(Default)]
pub struct Columns(BTreeMap<String, Vec<i64>>);

impl Columns {
    /// Appends a value of the field at `path`.
    pub fn write(&mut self, path: &str, ty: &Type, value: &Value) {
        match (ty, value) {
            (Type::Integer, Value::Integer(number)) => self.push(path, *number),
            (Type::Label(labels), Value::Label(label)) => {
                let index = labels.iter().position(|known| known == label);
                self.push(path, index.expect("the label is in the schema") as i64);
            }
            (Type::Optional(_), Value::Null) => self.push(path, 0),
            (Type::Optional(inner), Value::Present(value)) => {
                self.push(path, 1);
                self.write(&format!("{path}?"), inner, value);
            }
            (Type::List(item), Value::List(items)) => {
                // The bug: an empty list leaves no length, and so reads that of the next row.
                if !items.is_empty() {
                    self.push(path, items.len() as i64);
                }
                items.iter().for_each(|value| self.write(&format!("{path}[]"), item, value));
            }
            (Type::Record(fields), Value::Record(values)) => {
                for ((name, ty), value) in fields.iter().zip(values) {
                    self.write(&format!("{path}.{name}"), ty, value);
                }
            }
            _ => panic!("{value:?} is no {ty:?}"),
        }
    }

    /// Takes out the oldest value of the field at `path`.
    pub fn read(&mut self, path: &str, ty: &Type) -> Value {
        match ty {
            Type::Integer => Value::Integer(self.take(path)),
            Type::Label(labels) => Value::Label(labels[self.take(path) as usize].clone()),
            Type::Optional(inner) => match self.take(path) {
                0 => Value::Null,
                _ => Value::Present(Box::new(self.read(&format!("{path}?"), inner))),
            },
            Type::List(item) => {
                let (length, path) = (self.take(path), format!("{path}[]"));
                Value::List((0..length).map(|_| self.read(&path, item)).collect())
            }
            Type::Record(fields) => Value::Record(
                fields.iter().map(|(name, ty)| self.read(&format!("{path}.{name}"), ty)).collect(),
            ),
        }
    }

    fn push(&mut self, path: &str, number: i64) {
        self.0.entry(path.to_owned()).or_default().push(number);
    }

    /// Zeros at the end of a column need not be stored.
    fn take(&mut self, path: &str) -> i64 {
        match self.0.get_mut(path) {
            Some(column) if !column.is_empty() => column.remove(0),
            _ => 0,
        }
    }
}
