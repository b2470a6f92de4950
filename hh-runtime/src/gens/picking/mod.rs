//! Generators that pick from, and rearrange, the items of their input.

mod access;
mod element;
mod items;
mod shared;
mod shuffle;
mod subsequence;

pub use element::element;
pub use shuffle::shuffle;
pub use subsequence::{subsequence, subset};
