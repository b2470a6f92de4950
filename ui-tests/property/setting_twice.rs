use hh_runtime::prelude::*;

#[property(cases = 10, cases = 20)]
fn holds(_: u8) {}

fn main() {}
