use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let name = String::from("x");
    let _ = gen_proc!(proc () -> do {
        b <- boolean();
        return (name, b)
    });
}
