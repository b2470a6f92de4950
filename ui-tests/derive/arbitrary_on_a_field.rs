use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Point {
    #[arbitrary(default)]
    x: u8,
}

fn main() {}
