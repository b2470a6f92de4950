use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        let mut sum = 0;
        while sum < 10 { n <- int() -< 1..5; sum += n; }
        return sum
    });
}
