use hh_runtime::prelude::*;

#[property]
#[tokio::test]
fn holds(_: u8) {}

fn main() {}
