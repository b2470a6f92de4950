//! Strings that match a regular expression.
//!
//! A pattern is compiled once into a tree of pieces. Drawing from that makes only recorded choices,
//! so whatever the shrinker does to them, the string still matches.

#[cfg(feature = "regex")]
mod class;
#[cfg(feature = "regex")]
mod compile;
#[cfg(feature = "regex")]
mod generator;
#[cfg(feature = "regex")]
mod mode;
#[cfg(feature = "regex")]
mod piece;
#[cfg(feature = "regex")]
mod refusal;

pub(crate) mod gens {
    #[cfg(feature = "regex")]
    pub use super::generator::regex;
}
