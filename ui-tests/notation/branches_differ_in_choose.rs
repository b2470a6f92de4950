use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc () -> do {
        let mut count = 0;
        b <- choose {
            { count += 1; return true }
            return "no",
        };
        return (b, count)
    });
}
