use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> choose { return false, 3 if => boolean() -< () });
}
