use hh_runtime::prelude::*;

#[property]
fn holds(xs: Vec<u8>, #[draw(gens::shuffle() -< xs)] ys: Vec<u8>) -> bool {
    xs.len() == ys.len()
}

fn main() {}
