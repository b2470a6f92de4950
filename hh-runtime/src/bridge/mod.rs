//! Adaptors to and from other libraries.

pub(crate) mod exports {}

pub(crate) mod gens {}
