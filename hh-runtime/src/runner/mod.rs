//! Running properties.
//!
//! [`entry`] and [`harness`] are the thin generic layer. Behind them the [`engine`] is compiled
//! once, and hands back a [`report`] as data.

mod case;
mod config;
mod engine;
mod entry;
mod harness;
mod identity;
mod opaque;
mod report;
mod store;

pub use case::{Testable, assume, note};
pub use config::{Config, OneThread, Threaded};
pub use entry::{ShouldPanic, Test, check};
pub use harness::Parameters;
pub use opaque::Opaque;
pub use report::Report;
