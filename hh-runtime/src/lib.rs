//! Property-based testing with generators that can be proved equivalent.

#![allow(dead_code, unused_imports)]

#[cfg(not(feature = "std"))]
compile_error!("hh-runtime needs its `std` feature, which is on by default");

// Lets the macros' expansions name this crate from inside it.
extern crate self as hh_runtime;

#[macro_use]
mod shorthand;

mod arbitrary;
pub mod arrow;
mod bridge;
pub mod coverage;
pub mod dist;
mod generator;
pub mod gens;
mod notation;
mod pattern;
pub mod range;
mod runner;
mod seed;
mod shrink;
pub mod stateful;
mod trace;
mod tree;

pub use arbitrary::exports::*;
pub use attributes::exports::*;
pub use bridge::exports::*;
pub use generator::{BoxedGen, Gen};
pub use runner::exports::*;
pub use shrink::Shrinking;
pub use tree::Tree;

mod attributes;

/// What nearly every test needs.
pub mod prelude {
    pub use crate::arbitrary::prelude::*;
    pub use crate::attributes::prelude::*;
    pub use crate::notation::prelude::*;
    pub use crate::runner::prelude::*;
    pub use crate::{BoxedGen, Gen, Shrinking, arrow, gens, range};
}

/// What the macros' expansions use. It is not part of the public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::arbitrary::private::*;
    pub use crate::attributes::private::*;
    pub use crate::notation::private::*;
    pub use crate::runner::private::*;
}
