use hh_runtime::prelude::*;

#[derive(Arbitrary)]
union Bits {
    whole: u32,
    real: f32,
}

fn main() {}
