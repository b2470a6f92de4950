//! Known bugs in pinned versions of published crates, each with a property that a user of the crate
//! might write without knowing of the bug.

mod bug;
pub mod held_back;
mod libraries;
pub mod tuning;

pub use bug::mute_properties;
pub use libraries::Entry;
