use hh_runtime::prelude::*;

#[derive(Arbitrary)]
#[arbitrary(bounds(T: Arbitrary))]
struct Wrapper<T>(T);

fn main() {}
