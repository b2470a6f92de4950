use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc xs: Vec<u8> -> arrow::arr(|xs| xs.len()) -< xs);
}
