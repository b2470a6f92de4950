//! Runs the example programs, and pins the counterexamples that they reach.

#[path = "../../examples/quickstart.rs"]
mod quickstart;

mod programs;
mod support;
