use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Point {
    #[draw(return 0)]
    #[draw(return 1)]
    x: u8,
}

fn main() {}
