use hh_runtime::prelude::*;

#[property(case = 10)]
fn holds(_: u8) {}

fn main() {}
