use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc taken: Vec<u8> -> do {
        n <- int().filter(|n| !taken.contains(n)) -< 0..10;
        return n
    });
}
