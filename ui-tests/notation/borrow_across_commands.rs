use hh_runtime::gens::{boolean, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        xs <- vec(boolean()) -< 1..5;
        let first = &xs[0];
        b <- boolean();
        return *first == b
    });
}
