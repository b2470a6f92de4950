//! What a user sees of real `cargo test` processes.

mod environment;
mod golden;
mod output;
mod project;
mod replay;
mod saved;
