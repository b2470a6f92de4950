use hh_runtime::prelude::*;

#[property(timeout = 10)]
fn holds(_: u8) {}

fn main() {}
