//! The three macros, with their documentation, and the code that their output calls.

pub(crate) mod carrier;
pub(crate) mod derive;
pub(crate) mod notation;
pub(crate) mod property;
