use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct User {
    age: u8,
    #[draw(gens::lower())]
    name: String,
}

fn main() {}
