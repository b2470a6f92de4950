use hh_runtime::prelude::*;

#[derive(Arbitrary)]
struct Account {
    #[draw("[0-9]+")]
    number: String,
}

fn main() {}
