//! The procedural macros of `hh-runtime`, which re-exports and documents them.
