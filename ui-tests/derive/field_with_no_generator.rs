use hh_runtime::prelude::*;

struct Handle;

#[derive(Arbitrary)]
struct User {
    age: u8,
    handle: Handle,
}

fn main() {}
