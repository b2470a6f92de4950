//! Running a property under a coverage-guided fuzzer, whose inputs are bytes.

mod cases;
mod corpus;
mod decoder;
mod layout;
mod libfuzzer;
mod literals;
mod macros;
mod operands;
mod probing;
mod splice;
mod target;

pub use libfuzzer::LibFuzzer;
pub use target::FuzzTarget;
pub(super) use target::{hand_over, is_wanted};
