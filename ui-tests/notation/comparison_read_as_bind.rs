use hh_runtime::gens::int;
use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc n: i8 -> if n<-1 { int() -< n..0 } else { return 0 });
    let _ = gen_proc!(proc n: i8 -> return n<-1);
}
