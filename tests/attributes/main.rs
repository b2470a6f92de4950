//! `#[derive(Arbitrary)]` and `#[property]`, as a user writes them.

#![allow(dead_code, reason = "many fields are only printed")]

mod property;
mod recursion;
mod support;
