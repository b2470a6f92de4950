//! The types of other crates, and `SystemTime`: the edges that each one meets, and where it shrinks to.
//!
//! Every test is seeded, so none can fail by chance. Each edge is at least 1% of draws, so a harmless
//! change to how samples are mixed would lose one from 2,000 draws less than once in 10⁸.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "bytes")]
mod bytes;
#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "indexmap")]
mod indexmap;
#[cfg(feature = "jiff")]
mod jiff;
#[cfg(feature = "serde_json")]
mod serde_json;
mod standard;
mod support;
#[cfg(feature = "uuid")]
mod uuid;
