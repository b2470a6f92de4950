use hh_runtime::gens::{int, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        xs: Vec<u8> <- vec(int()) -< (3, 0..10);
        for x in &xs { int() -< 0..=*x }
    });
}
