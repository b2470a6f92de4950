use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc limit: Option<u8> -> choose {
        return 0,
        3 if let Some(hi) = limit => int() -< 0..=hi,
    });
}
