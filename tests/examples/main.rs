//! Runs the example programs, and pins the counterexamples that they reach.

#[path = "../../examples/basics.rs"]
mod basics;
#[path = "../../examples/confidence.rs"]
mod confidence;
#[path = "../../examples/coverage.rs"]
mod coverage;
#[path = "../../examples/errors.rs"]
mod errors;
#[path = "../../examples/lambda/main.rs"]
mod lambda;
#[path = "../../examples/pretty.rs"]
mod pretty;
#[path = "../../examples/quickstart.rs"]
mod quickstart;
#[path = "../../examples/resource.rs"]
mod resource;
#[path = "../../examples/round_trip/main.rs"]
mod round_trip;
#[path = "../../examples/schema/main.rs"]
mod schema;

mod programs;
mod support;
mod typed_terms;
