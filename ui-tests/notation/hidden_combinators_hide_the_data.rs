// Without the macro too, a generator cannot be computed from what the chain has drawn.
use hh_runtime::__private::{AsFunction, proc};
use hh_runtime::gens::flip;

fn main() {
    let _ = proc::<f64, _, _>(|run| {
        let mut leaked = 0.5;
        let run = run.arr(|p| leaked = p);
        run.apply(|()| (), flip(leaked).as_function())
    });
}
