use hh_runtime::prelude::*;

#[derive(Arbitrary)]
enum Light {
    #[draw(int() -< 0..9)]
    Dimmed(u8),
}

fn main() {}
