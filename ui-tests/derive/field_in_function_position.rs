use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Span {
    end: u8,
    #[draw(gens::int().with(0..=end))]
    start: u8,
}

fn main() {}
