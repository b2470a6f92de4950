use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> for n in 0..10 {
        if n == 5 { break; }
        int() -< 0..=n
    });
}
