//! Fuzzes a generator and a property.

#![no_main]

#[path = "../../tests/properties.rs"]
pub mod properties;

hh_runtime::fuzz_target!(hh_runtime::any(), properties::run_session);
