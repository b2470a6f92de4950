use hh_runtime::gens::int;
use hh_runtime::prelude::*;

macro_rules! up_to {
    ($n:ident) => {
        gen_proc!(proc $n: u8 -> int().with(0..=$n) -< ())
    };
}

fn main() {
    let _ = up_to!(n);
}
