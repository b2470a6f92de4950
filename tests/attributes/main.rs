//! `#[derive(Arbitrary)]` and `#[property]`, as a user writes them.

#![allow(dead_code, reason = "many fields are only printed")]

mod building;
mod citizen;
mod derive;
mod generics;
mod large_values;
mod property;
mod recursion;
mod report;
mod support;
mod wrappers;
