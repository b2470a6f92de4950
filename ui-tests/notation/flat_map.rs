use hh_runtime::gens::{boolean, int, vec};
use hh_runtime::prelude::*;

fn main() {
    let bits = int().with(0..9_usize).flat_map(|n| vec(boolean()).with(n));
    check(bits, |bits| bits.len() < 9);
}
