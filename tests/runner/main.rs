//! The runner, in this process and through real `cargo test` processes.

mod running;

use hh_runtime::prelude::*;

/// Seeded, and leaves no files.
fn config() -> Config {
    Config::new().seed(1).persist(false)
}

fn below(limit: u32) -> impl Gen<Output = u32> + Sync {
    gens::int().with(0..limit)
}
