//! Concurrent state machines, as a user meets them. No verdict here depends on timing.

#![cfg(feature = "concurrent")]

mod drawing;
mod files;
mod golden;
#[path = "../../examples/counter/shuttle.rs"]
#[expect(dead_code, reason = "only the example calls its `main`")]
mod on_shuttle;
mod retries;
mod running;
mod shrinking;

use hh_runtime::concurrent::Parallel;
use hh_runtime::prelude::*;
use hh_runtime::stateful::Model;
use on_shuttle::model as counter;

fn config(seed: u64) -> Config {
    Config::new().seed(seed).persist(false)
}

/// The prefix and the threads, as text.
fn commands<M: Model>(case: &Parallel<M>) -> String {
    format!("{:?} {:?}", case.prefix(), case.threads())
}

/// A `spawn` for `run_on`, under which no commands overlap.
fn in_turn(jobs: Vec<Box<dyn FnOnce() + Send + '_>>) {
    jobs.into_iter().for_each(|job| job());
}
