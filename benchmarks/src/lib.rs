//! Measures hh beside proptest, quickcheck, hegeltest and hand-written loops.
//!
//! `sections` has a module for each table. They time the generators in `workloads`, `bugs` and
//! `challenges`, each of which has a file for each library, through the adaptors in `runners`.

mod bugs;
mod challenges;
mod cli;
mod climbs;
#[cfg(feature = "fuzzed")]
pub mod fuzzed;
mod harness;
mod jobs;
#[path = "../../tests/shrinking/problems/mod.rs"]
#[allow(dead_code, reason = "the tests use more of it")]
mod problems;
#[cfg(feature = "published")]
mod published;
mod runners;
mod sections;
mod spellings;
#[path = "../../tests/themes/structured.rs"]
mod structured;
mod workloads;

pub use cli::main;
pub use sections::allocations::count_allocations;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
