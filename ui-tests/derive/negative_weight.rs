use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Light {
    #[weight(-1)]
    Off,
    On,
}

fn main() {}
