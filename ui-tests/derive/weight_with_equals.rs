use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Light {
    #[weight = 2]
    Off,
    On,
}

fn main() {}
