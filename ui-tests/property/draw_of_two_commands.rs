use hh_runtime::prelude::*;

#[property]
fn holds(#[draw(n <- any(); return n)] _: u8) {}

fn main() {}
