//! A default generator for each type.

pub(crate) mod exports {}

pub(crate) mod prelude {}

pub(crate) mod private {}
