use hh_runtime::gens::{boolean, vec};
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        xs <- vec(boolean()) -< 0..5;
        ys <- arrow::id() -< xs;
        b <- boolean();
        return (xs, ys, b)
    });
}
