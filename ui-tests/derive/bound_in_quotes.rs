use hh_runtime::prelude::*;

#[derive(Arbitrary)]
#[arbitrary(bound = "T: Arbitrary")]
struct Wrapper<T>(T);

fn main() {}
