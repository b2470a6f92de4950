use hh_runtime::gens::{boolean, flip, int};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc n: u8 -> boolean().map(move |b| (b, n)) -< ());
    let _ = gen_proc!(proc n: u8 -> boolean().with(assert!(n > 0)) -< ());
    let _ = gen_proc!(proc n: u8 -> boolean().map(|b| format!("{b}{n}")) -< ());
    let _ = gen_proc!(proc n: u8 -> boolean().map(|b| format!("{b:n$}")) -< ());
    let _ = gen_proc!(proc n: u8 -> int().with(std::ops::Range { start: 0, end: n }) -< ());
    let _ = gen_proc!(proc n: u8 -> gen_proc!(proc () -> return n) -< ());
    let _ = gen_proc!(proc n: u8 -> gen_proc!("proc () → return n") -< ());
    let _ = gen_proc!(proc n: u8 -> if n > 0 { flip(0.1) } else { flip(0.9) } -< ());
}
