//! What a user sees of real `cargo test` processes.

mod depot;
mod environment;
mod faults;
mod fitting_in;
mod folders;
mod golden;
mod isolation;
mod output;
mod project;
mod replay;
mod saved;
