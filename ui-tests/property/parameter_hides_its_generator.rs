use hh_runtime::prelude::*;

fn year() -> impl Gen<Output = u32> {
    gens::int().with(1900..2100)
}

#[property]
fn holds(#[draw(year())] year: u32, #[draw(year())] other: u32) -> bool {
    year.abs_diff(other) < 200
}

fn main() {}
