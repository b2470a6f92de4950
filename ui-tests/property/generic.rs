use hh_runtime::prelude::*;

#[property]
fn holds<T>(_: T) {}

fn main() {}
