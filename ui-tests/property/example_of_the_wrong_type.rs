use hh_runtime::prelude::*;

#[property]
#[example(1, "one")]
fn holds(_: u8, _: String) {}

fn main() {}
