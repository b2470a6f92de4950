//! State machines under `#[property]`.

use hh_runtime::prelude::*;
use hh_runtime::stateful::{self, Steps};

use crate::queue::{Command, Queue, against_a_stack};

#[property(seed = 1, persist = false)]
#[should_panic(expected = "3. Pop\n    ^^ step 3 of 3 failed")]
fn the_type_is_enough(steps: Steps<Queue>) {
    against_a_stack(steps);
}

#[property(seed = 1, persist = false)]
#[should_panic(expected = "1. Pop\n    ^^ step 1 of 1 failed; the model before it: Queue([0, 1])")]
fn the_initial_model_is_drawn_and_shrunk(
    #[draw(gens::vec_deque(any()) -< 2..=5)] items: std::collections::VecDeque<u8>,
    #[draw(stateful::steps() -< (0..=40, Queue(items.clone())))] steps: Steps<Queue>,
) {
    for step in steps {
        if step.command == Command::Pop && step.before.0 == items {
            assert_eq!(items.back(), items.front());
        }
    }
}

#[property(seed = 1, persist = false)]
#[should_panic(expected = "2. Pop\n    ^^ step 2 of 2 failed")]
fn a_step_may_await(steps: Steps<Queue>) {
    let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
    runtime.block_on(async {
        for step in steps {
            tokio::task::yield_now().await;
            assert_ne!(step.command, Command::Pop);
        }
    });
}
