use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(
        r"proc () → do {
            n ← int() ⤙ 0..10;
            int().with(0..=n) ⤙ ()
        }"
    );
}
