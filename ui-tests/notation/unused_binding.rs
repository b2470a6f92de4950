#![deny(unused_variables)]

use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        a <- boolean();
        b <- boolean();
        let c = b;
        return b
    });
}
