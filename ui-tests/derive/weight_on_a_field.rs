use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Point {
    #[weight(2)]
    x: u8,
}

fn main() {}
