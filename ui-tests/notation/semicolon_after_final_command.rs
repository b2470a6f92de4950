use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        n: u8 <- int() -< 0..10;
        int() -< 0..=n;
    });
}
