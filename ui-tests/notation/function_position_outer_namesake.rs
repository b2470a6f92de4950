use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let n = 5;
    let _ = n;
    let _ = gen_proc!(proc () -> do {
        n: u8 <- int() -< 0..10;
        m <- int().with(n..=n + 1);
        return m
    });
}
