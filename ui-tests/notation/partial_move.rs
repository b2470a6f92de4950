use hh_runtime::prelude::*;

fn main() {
    let _ = gen_proc!(proc pair: (String, String) -> do {
        first <- arrow::id() -< pair.0;
        return (pair.1, first)
    });
}
