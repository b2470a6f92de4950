use hh_runtime::gens::flip;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc p: f64 -> flip(p) -< ());
    let _ = gen_proc!(proc () -> do { let p = 0.5; flip(p) -< () });
    let _ = gen_proc!(proc o: Option<f64> -> match o { Some(p) => flip(p) -< (), None => return false });
    let _ = gen_proc!(proc o: Option<f64> -> if let Some(p) = o { flip(p) -< () });
    let _ = gen_proc!(proc () -> for p in [0.1, 0.9] { flip(p) -< () });
}
