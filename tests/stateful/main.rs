//! State machines, as a user meets them.

mod drawing;
mod files;
#[path = "../../examples/kv_store/main.rs"]
#[expect(dead_code, reason = "only the example calls its `main`")]
mod kv_store;
mod panics;
mod property;
mod queue;
mod report;
mod shrinking;

use hh_runtime::prelude::*;

fn config(seed: u64) -> Config {
    Config::new().seed(seed).persist(false)
}
