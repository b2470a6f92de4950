use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> choose {});
}
