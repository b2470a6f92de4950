#![deny(unused)]

use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do { mut x <- boolean(); return x });
    let _ = gen_proc!(proc () -> do { unread <- return 1; boolean() -< () });
    let _ = gen_proc!(proc read: bool -> if false { return read } else { boolean() -< () });
}
