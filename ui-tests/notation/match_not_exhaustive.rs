use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc n: u8 -> match n {
        0 => boolean() -< (),
        1 => return true,
    });
}
