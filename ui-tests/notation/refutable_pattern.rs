use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        Some(n) <- int().map(|n: u8| n.checked_sub(1)) -< 0..10;
        return n
    });
}
