use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        xs <- repeat 3 { boolean() -< () }
        return xs
    });
}
