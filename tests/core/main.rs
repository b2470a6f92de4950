//! The arrow runtime: its trees, its randomness and its errors.

mod trees;
