use hh_runtime::gens::int;
use hh_runtime::prelude::*;

#[property]
fn holds(#[draw(int())] _: u8) {}

fn main() {}
