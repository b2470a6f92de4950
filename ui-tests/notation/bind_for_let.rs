use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        n: u8 <- int() -< 0..10;
        m <- n + 1;
        return m
    });
}
