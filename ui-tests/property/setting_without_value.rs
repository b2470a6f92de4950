use hh_runtime::prelude::*;

#[property(persist)]
fn holds(_: u8) {}

fn main() {}
