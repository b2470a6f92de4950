//! The paper as a test suite. docs/paper.md maps each definition and theorem to its test.

mod arrow_language;
mod errata;
mod examples;
mod in_step;
mod model;
mod monadic_hedgehog;
mod notation;
mod programs;
mod rewrites;
mod runtime;
mod runtime_is_the_calculus;
mod translation;
