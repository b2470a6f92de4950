use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc input: Option<u8> -> do {
        let Some(n) = input else { return 0 };
        int() -< 0..=n
    });
}
