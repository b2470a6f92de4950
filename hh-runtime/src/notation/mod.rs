//! `gen_proc!`, and the combinators that it expands to.

pub(crate) mod prelude {}

pub(crate) mod private {}
