use hh_runtime::prelude::*;

#[property]
fn holds(#[draw] _: u8) {}

fn main() {}
