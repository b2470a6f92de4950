use hh_runtime::gens::{boolean, flip, shrink_to};
use hh_runtime::prelude::*;

fn main() {
    // The paper's ill-typed term: `let m = shrink (coin1, coin2) in m ()`.
    let (coin1, coin2) = (flip(0.5).boxed(), boolean().boxed());
    let _ = gen_proc!(proc () -> do {
        m <- shrink_to() -< [coin1.clone(), coin2.clone()];
        m -< ()
    });
}
