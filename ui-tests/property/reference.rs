use hh_runtime::prelude::*;

#[property]
fn holds(_: &str) {}

fn main() {}
