use hh_runtime::gens::{bytes, element, lazy};
use hh_runtime::prelude::*;

fn member() -> impl for<'a> Gen<&'a [u8], Output = u8> {
    gen_proc!(proc items: &[u8] -> element() -< items)
}

fn main() {
    let _ = gen_proc!(proc () -> do {
        items <- bytes() -< 3;
        lazy(member) -< &items[..]
    });
}
