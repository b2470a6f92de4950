use hh_runtime::prelude::*;

#[property]
fn holds(#[draw(0..10)] _: u8) {}

fn main() {}
