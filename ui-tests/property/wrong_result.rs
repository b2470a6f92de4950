use hh_runtime::prelude::*;

#[property]
fn holds(n: u8) -> Option<u8> {
    n.checked_add(1)
}

fn main() {}
