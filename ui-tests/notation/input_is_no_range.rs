use hh_runtime::gens::{boolean, int};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        a <- boolean();
        n: u8 <- int() -< 10;
        return (a, n)
    });
}
