use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Light {
    #[weight(0)]
    Off,
}

fn main() {}
