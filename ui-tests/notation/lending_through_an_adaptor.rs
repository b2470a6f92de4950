use hh_runtime::gens::element;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc xs: Vec<u8> -> element().map(u32::from) -< &xs);
}
