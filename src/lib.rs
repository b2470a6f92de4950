//! Compiles and runs the examples in the manual.

#[cfg(doctest)]
include!(concat!(env!("OUT_DIR"), "/manual.rs"));
