use hh_runtime::prelude::*;

#[property(executor = block_on)]
fn holds(_: u8) {}

fn main() {}
