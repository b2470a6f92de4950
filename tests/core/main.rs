//! The arrow runtime: its trees, its randomness and its errors.

mod allocation;
mod bad_input;
mod discrim;
mod independence;
mod replay;
mod statistics;
mod trees;
