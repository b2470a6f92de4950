use hh_runtime::gens::int;
use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Span {
    #[draw(int() -< 0..=end)]
    start: u8,
    end: u8,
}

fn main() {}
