use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> if true { boolean() -< () } else { return 0_u8 });
    let _ = gen_proc!(proc () -> do { x: u8 <- boolean(); return x });
    let _ = gen_proc!(proc () -> do { x: u8 <- return true; return x + 1 });
}
