use hh_runtime::prelude::*;

#[property]
fn holds(end: u8, #[draw(gens::int().with(0..=end))] start: u8) -> bool {
    start <= end
}

fn main() {}
