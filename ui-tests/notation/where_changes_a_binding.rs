use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc mut seen: std::collections::BTreeSet<u8> -> do {
        n <- int() -< 0..10 where seen.insert(n);
        return n
    });
}
