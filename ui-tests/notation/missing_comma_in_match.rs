use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc n: u8 -> match n {
        0 => return 1
        _ => return 2
    });
}
