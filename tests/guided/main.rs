//! Searches that are guided by a score or by a fuzzer.

#[cfg(feature = "fuzz")]
mod fuzzing;
mod target;
