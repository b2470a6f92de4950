use hh_runtime::prelude::*;

#[property]
#[example(1)]
fn holds(_: u8, _: bool) {}

fn main() {}
