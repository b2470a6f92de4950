use hh_runtime::gens::{boolean, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        bits <- vec(boolean());
        return bits.len()
    });
}
