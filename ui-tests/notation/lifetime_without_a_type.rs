use hh_runtime::gens::element;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc<'a> items -> element() -< items);
}
