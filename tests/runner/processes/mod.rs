//! What a user sees of real `cargo test` processes.

mod environment;
mod output;
mod project;
mod replay;
mod saved;
