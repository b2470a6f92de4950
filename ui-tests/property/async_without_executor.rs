use hh_runtime::prelude::*;

#[property]
async fn holds(_: u8) {}

fn main() {}
