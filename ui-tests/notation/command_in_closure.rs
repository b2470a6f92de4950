use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        let xs: Vec<u8> = (0..3).map(|n| int() -< 0..=n).collect();
        return xs
    });
}
