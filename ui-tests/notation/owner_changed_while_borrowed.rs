use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc mut xs: Vec<bool> -> do {
        let first = &xs[0];
        b <- boolean();
        xs.push(b);
        return *first
    });
}
