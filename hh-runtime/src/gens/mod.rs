//! The generators that others are built from.
//!
//! A parameter that may depend on generated data, such as a range or a length, is a generator's
//! input: it goes right of `-<`, or is fixed by [`with`](crate::Gen::with). Sub-generators are
//! arguments.

mod discard;
mod flip;
mod freeze;
mod int;
mod lazy;
mod shrink_to;
mod size;
mod vec;

pub use discard::discard;
pub use flip::flip;
pub use freeze::{freeze, unfreeze};
pub use int::{boolean, int};
pub use lazy::lazy;
pub use shrink_to::shrink_to;
pub use size::{get_size, resize};
pub use vec::vec;

pub use crate::bridge::gens::*;
pub use crate::pattern::gens::*;
