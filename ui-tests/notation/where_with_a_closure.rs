use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        n <- int() -< 0..10 where |n| n != 5;
        return n
    });
}
