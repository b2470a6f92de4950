use hh_runtime::gens::{boolean, int};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        n: u8 <- int() -< 0..10;
        b <- boolean();
        n += 1;
        return (n, b)
    });
}
