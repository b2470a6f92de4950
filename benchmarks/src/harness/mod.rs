//! Timing, tables and child processes. Nothing here knows about property testing.

pub mod manual;
pub mod process;
pub mod table;
pub mod timing;
