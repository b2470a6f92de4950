// Without the macro too, a function position cannot be made once the input has been seen.
use hh_runtime::__private::{AsFunction, proc};
use hh_runtime::gens::flip;

fn main() {
    let _ = proc::<f64, _, _>(|start, input| {
        let (p, frame) = start.open(input);
        let coin = flip(p);
        frame.apply(start.fix(&coin).function(|coin| coin.as_function()), ())
    });
}
