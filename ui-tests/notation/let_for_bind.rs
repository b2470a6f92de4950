use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        let x = int() -< 0..10;
        return x
    });
}
