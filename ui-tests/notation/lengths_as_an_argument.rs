use hh_runtime::gens::{boolean, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> gens::option(vec(boolean(), 0..=5)) -< ());
}
