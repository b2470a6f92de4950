//! Strings that match a regular expression.

pub(crate) mod gens {}
