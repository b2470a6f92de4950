use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc text: String -> do {
        let hi: u8 = text.parse().ok()?;
        int() -< 0..=hi
    });
}
