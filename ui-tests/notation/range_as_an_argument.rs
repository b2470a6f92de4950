use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        n: u8 <- int(0..9);
        return n + 1
    });
}
