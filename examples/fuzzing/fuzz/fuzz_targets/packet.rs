//! Fuzzes a `#[property]`, which `cargo test` runs too.

#![no_main]

#[path = "../../tests/properties.rs"]
pub mod properties;

hh_runtime::fuzz_target!(properties::every_packet_is_routed);
