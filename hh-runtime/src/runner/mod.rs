//! Running properties.

pub(crate) mod exports {}

pub(crate) mod prelude {}

pub(crate) mod private {}
