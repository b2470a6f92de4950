//! Adaptors to and from proptest.

mod cursor;
mod from_strategy;
mod to_strategy;

pub use from_strategy::from_strategy;
pub use to_strategy::to_strategy;
