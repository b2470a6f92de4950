use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> choose { 0.5 => return 1, 1 => return 2 });
}
