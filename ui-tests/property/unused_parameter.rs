use hh_runtime::prelude::*;

#[deny(unused_variables)]
#[property]
fn holds(n: u8) {}

fn main() {}
