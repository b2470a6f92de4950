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

pub(crate) mod exports {
    pub use super::case::{Testable, assume, note};
    pub use super::config::{Config, OneThread, Threaded};
    pub use super::entry::check;
    pub use super::opaque::Opaque;
    pub use super::report::Report;
}

pub(crate) mod prelude {
    pub use super::exports::{Config, assume, check};
}

/// What `#[property]` expands to. Each of its arguments `name = value` is `.name(value)`.
///
/// ```
/// use hh_runtime::__private::Test;
/// use hh_runtime::prelude::*;
///
/// Config::new().cases(10).check_test(
///     &Test {
///         manifest_dir: option_env!("CARGO_MANIFEST_DIR"),
///         path: concat!(module_path!(), "::", "halving_lowers"),
///         should_panic: false,
///     },
///     // The generator of all the parameters. Its output need not be `Debug`.
///     gens::int().with(1..100_u8).map(|n| (n, n / 2)),
///     // Names each parameter for the report.
///     |value, parameters| {
///         parameters.show("whole", &value.0);
///         parameters.show("half", &value.1);
///     },
///     // Explicit examples, which run first. One that fails is built again for the report.
///     &[|| (1, 0), || (255, 127)],
///     // The body, whose result is `Testable`.
///     |(whole, half)| half < whole,
/// );
/// ```
///
/// `.threads(n)` changes the type of the `Config`, and only that type's `check_test` asks for a
/// `Sync` generator and a `Fn + Sync` body. So one expansion serves with threads and without.
/// `check_test` is `#[track_caller]`: its span should be the user's function name.
pub(crate) mod private {
    pub use super::entry::Test;
    pub use super::harness::Parameters;
}
