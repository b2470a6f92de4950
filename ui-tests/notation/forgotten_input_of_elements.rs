use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = vec(int::<u8>()).with(0..=9);
}
