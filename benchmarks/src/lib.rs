//! Measures hh beside proptest, quickcheck, hegeltest and hand-written loops.
//!
//! `sections` has a module for each table. They time the generators in `workloads`, `bugs` and
//! `challenges`, each of which has a file for each library, through the adaptors in `runners`.

mod bugs;
mod cli;
mod harness;
mod runners;
mod sections;
mod workloads;

pub use cli::main;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
