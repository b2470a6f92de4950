use hh_runtime::gens::{boolean, flip};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        a <- boolean();
        b <- boolean();
        c <- flip(0.5) -< "often";
        d <- boolean();
        return (a, b, c, d)
    });
}
