use hh_runtime::prelude::*;

#[property(crate = "hh_runtime")]
fn holds(_: u8) {}

fn main() {}
