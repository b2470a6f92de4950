//! Running properties.
//!
//! [`entry`] and [`property`] are the thin generic layer. Behind them the [`engine`] is compiled
//! once, and hands back a [`report`] as data. The modules are listed by layer, as in `lib.rs`.

// What the user says, and what comes of one case.
mod case;
mod config;
mod discards;
mod hash;
mod opaque;
mod parameters;
mod test;

// Which test is running, and its saved failures.
mod identity;
mod store;

// Which cases to run, the user's code that runs them, and what came of it.
mod property;
mod report;
mod schedule;

// Running cases in a child process, and showing what was run.
mod isolate;
mod observe;

// The course of a run, and the ways to start one.
mod engine;
mod entry;
#[cfg(feature = "fuzz")]
mod fuzz;

#[cfg(feature = "concurrent")]
pub(crate) use case::{Detail, Interruption, catch, mark_as_racy};
pub use case::{Testable, assume, target, target_labelled};
pub use config::{Config, Hunt, OneThread, Threaded};
pub use entry::check;
#[cfg(feature = "fuzz")]
pub use fuzz::{FuzzTarget, LibFuzzer};
pub use opaque::Opaque;
pub use parameters::Parameters;
pub use report::Report;
pub use test::{ShouldPanic, Test};
