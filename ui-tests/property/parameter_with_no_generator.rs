use hh_runtime::prelude::*;

#[derive(Debug)]
struct Handle;

#[property]
fn holds(_: u8, _: Handle) {}

fn main() {}
