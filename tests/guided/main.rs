//! Searches that are guided by a score or by a fuzzer.

mod target;
