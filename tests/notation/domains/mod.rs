//! Generators of the size and shape that projects have, written as plain Rust would be.
//!
//! Each is checked for its invariant, in every case and every shrink, and for a smallest case.

mod control_flow;
mod file_system;
mod history;

use std::fmt::Debug;

use hh_runtime::prelude::*;

/// The `Debug` text of the smallest value that `is_wanted`, on each of three seeds. Every value on
/// the way there must be valid.
fn smallest<T: Debug>(
    generator: impl Gen<Output = T>,
    is_valid: fn(&T) -> bool,
    is_wanted: fn(&T) -> bool,
) -> [String; 3] {
    let invalid = std::cell::RefCell::new(None);
    let reached = [0, 1, 2].map(|seed| {
        let config = || Config::new().seed(seed).persist(false);
        config().cases(50).check(&generator, |value| is_valid(&value));
        let report = config().run(&generator, |value| {
            if !is_valid(&value) {
                invalid.replace(Some(format!("{value:?}")));
            }
            !is_wanted(&value)
        });
        format!("{:?}", report.counterexample().expect("some value is wanted"))
    });
    assert_eq!(invalid.into_inner(), None);
    reached
}
