//! Property-based testing with generators that can be proved equivalent.
//!
//! A property is a claim about every input. hh tries it on generated ones, and shrinks a failure to
//! the smallest case that it can find.
//!
//! ```
//! use hh_runtime::gens::{int, vec};
//! use hh_runtime::prelude::*;
//!
//! fn list_and_index() -> impl Gen<Output = (Vec<i32>, usize)> {
//!     gen_proc!(proc () -> do {
//!         xs <- vec(any()) -< 1..=100;
//!         at <- int() -< 0..xs.len();
//!         return (xs, at)
//!     })
//! }
//!
//! #[property]
//! fn insert_undoes_remove(#[draw(list_and_index() -< ())] (xs, at): (Vec<i32>, usize)) {
//!     let mut ys = xs.clone();
//!     let removed = ys.remove(at);
//!     ys.insert(at, removed);
//!     assert_eq!(ys, xs);
//! }
//! # insert_undoes_remove();
//! ```
//!
//! `cargo test` runs it. A failure prints the smallest case and a command that replays it, and is
//! saved under `hh-failures/`, to be tried first from then on.
//!
//! # One rule
//!
//! Read `x <- generator -< input;` as `let x = generator(input);`. Whatever may depend on generated
//! data, such as a range or a length, is a generator's *input*, and goes right of `-<`. Outside
//! [`gen_proc!`], [`with`](Gen::with) fixes it: `int().with(0..10)`. No generated value may appear
//! left of `-<`, and there is no `flat_map`.
//!
//! That is the restriction of *Compositional Generator Equivalence* (Vandikas, Sotoudeh and Chechik,
//! ICFP 2026). Under it, two generators with the same distribution of shrink trees can replace each
//! other anywhere, and a test can prove that they have:
//!
//! ```
//! use hh_runtime::dist::assert_equivalent;
//! use hh_runtime::gens::flip;
//! use hh_runtime::prelude::*;
//!
//! let two_tosses = gen_proc!(proc () -> do {
//!     x <- flip(0.5);
//!     y <- flip(0.5);
//!     return x == y
//! });
//! assert_equivalent(&two_tosses, &flip(0.5), [()]);
//! ```
//!
//! # Where to look
//!
//! [The manual](manual) teaches the library. Start with [a first test](manual::first_test).
//!
//! | To | Use |
//! |---|---|
//! | Write a test | [`property`], or [`check`] with a closure |
//! | Draw any value of a type | [`any`] and [`derive@Arbitrary`] |
//! | Write a generator | [`gen_proc!`], [`gens`], [`range`] and the methods of [`Gen`] |
//! | Set the cases, seed or limits | [`Config`] |
//! | Hunt harder, or draw only what is stated | [`Hunt`] |
//! | Skip a case, or add to its report | [`assume`] and [`note`] |
//! | See what is drawn and how it shrinks | [`coverage`], [`Gen::sample`] and [`Gen::tree`] |
//! | Steer the cases towards a bug | [`target`] |
//! | Test a stateful system against a model | [`stateful`] |
//! | Prove a rewritten generator equal | [`dist`] |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` | On by default, and required. |
//! | `concurrent` | `concurrent`: state machines whose commands run on several threads. |
//! | `fuzz` | `fuzz_target!` and `FuzzTarget`: any property under a coverage-guided fuzzer. |
//! | `regex` | `gens::regex` and `gens::bytes_regex`: strings and bytes that match a pattern. |
//! | `bytes`, `chrono`, `indexmap`, `jiff`, `serde_json`, `uuid` | [`any`] for the types of that crate. |
//! | `arbitrary` | `gens::from_arbitrary`: any type that has the trait of that crate. |
//! | `proptest` | `gens::from_strategy` and `to_strategy`, to move over one test at a time. |

#[cfg(not(feature = "std"))]
compile_error!("hh-runtime needs its `std` feature, which is on by default");

// Lets the macros' expansions name this crate from inside it.
extern crate self as hh_runtime;

// The modules, by layer. None imports from a later layer, or in a circle: see `tests/layers`.

// Support.
#[macro_use]
mod shorthand;
mod clock;
mod debug_text;
mod loops;
mod notes;
mod output;
mod panics;
mod running;
mod sort;
mod stack;

// Randomness.
pub mod range;
mod seed;
mod theme;

// Traces, and what works on them alone.
mod mutate;
mod shrink;
mod trace;
mod tree;

// Arrows.
pub mod arrow;
mod generator;

// The library of generators.
mod arbitrary;
#[cfg(feature = "proptest")]
mod bridge;
mod expansion;
pub mod gens;
pub mod stateful;

// Comparing generators, and running properties.
pub mod coverage;
pub mod dist;
mod runner;

// Generators whose values run themselves against a system.
#[cfg(feature = "concurrent")]
pub mod concurrent;

pub use arbitrary::{Arbitrary, any};
#[cfg(feature = "proptest")]
pub use bridge::to_strategy;
pub use expansion::derive::Arbitrary;
pub use expansion::property::property;
pub use generator::{BoxedGen, BoxedRefGen, Gen};
pub use notes::note;
#[cfg(feature = "fuzz")]
pub use runner::FuzzTarget;
pub use runner::{
    Config, Hunt, OneThread, Opaque, Report, Testable, Threaded, assume, check, target,
    target_labelled,
};
pub use shrink::Shrinking;
pub use tree::Tree;

/// What nearly every test needs.
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        Arbitrary, BoxedGen, Config, Gen, Hunt, Shrinking, any, arrow, assume, check, gen_proc,
        gens, property, range,
    };
}

/// The manual. These modules hold only text, and exist only in the documentation.
///
/// Read [a first test](manual::first_test), [choosing properties](manual::choosing_properties) and
/// [the notation](manual::notation) first. [Troubleshooting](manual::troubleshooting) lists the
/// messages.
// The repository's root package runs the pages' examples.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    hh_macros::manual_pages!();
}

/// What the macros' expansions use. It is not part of the public API.
#[doc(hidden)]
pub mod __private {
    pub use std::thread_local;

    pub use hh_macros::gen_proc as expand_proc;

    pub use crate::arrow::Either::{Left, Right};
    pub use crate::expansion::carrier::Carrier;
    pub use crate::expansion::derive::{DeadEnd, KeptGenerator, Outline, PlanCache, built_once};
    pub use crate::expansion::notation::{
        AsFunction, Callee, OwnFunction, SealedInput, Start, lengths, nothing, proc, proc_for,
        proc_ref, unreached, weight,
    };
    pub use crate::generator::is_large;
    #[cfg(feature = "fuzz")]
    pub use crate::runner::LibFuzzer;
    pub use crate::runner::{Parameters, ShouldPanic, Test};
}
