//! `#[property]` and `#[derive(Arbitrary)]`, and what their expansions use.

pub(crate) mod exports {}

pub(crate) mod prelude {}

pub(crate) mod private {}
