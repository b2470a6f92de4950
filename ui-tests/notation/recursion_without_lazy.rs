use hh_runtime::prelude::*;

fn depth() -> impl Gen<Output = u32> {
    gen_proc!(proc () -> choose {
        return 0,
        do { below <- depth(); return below + 1 },
    })
}

fn main() {
    let _ = depth();
}
