//! Strings and bytes that match a regular expression.
//!
//! A pattern is compiled once into a tree of pieces. Drawing from that makes only recorded choices,
//! so whatever the shrinker does to them, the string still matches.

mod cache;
mod class;
mod compile;
mod error;
mod flags;
mod generator;
mod piece;

pub use generator::{bytes_regex, regex};
