//! Which names a piece of Rust uses, binds and calls.
//!
//! These work on tokens, accept anything, and leave it to the compiler to reject bad code.

mod calls;
mod format;
mod macros;
mod names;
mod pattern;

pub(super) use self::calls::called_functions;
pub(super) use self::names::{Findings, Mention, Role, scan};
pub(crate) use self::pattern::binders;
