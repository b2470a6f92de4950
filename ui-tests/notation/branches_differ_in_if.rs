use hh_runtime::gens::boolean;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        a <- boolean();
        b <- if a { boolean() -< () } else { c <- boolean(); return u8::from(c) };
        return (a, b)
    });
}
