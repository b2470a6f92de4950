use hh_runtime::prelude::*;

#[property]
struct Test;

fn main() {}
