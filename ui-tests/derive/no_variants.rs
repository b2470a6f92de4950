use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Never {}

fn main() {}
