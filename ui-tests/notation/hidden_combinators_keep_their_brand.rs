// Nor can an inner `proc`, which has not seen its own input, make one for the outer.
use hh_runtime::__private::{AsFunction, proc};
use hh_runtime::gens::flip;

fn main() {
    let _ = proc::<f64, _, _>(|start, input| {
        let (p, frame) = start.open(input);
        let (coin, frame) = (flip(p), std::cell::RefCell::new(frame));
        let _ = proc::<(), _, _>(|inner, _| {
            frame.borrow_mut().apply(inner.fix(&coin).function(|coin| coin.as_function()), ())
        });
        Ok(())
    });
}
