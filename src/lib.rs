//! Compiles and runs the examples in the manual.
