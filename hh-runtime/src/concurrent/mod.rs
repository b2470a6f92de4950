//! Testing a system that threads share, against a sequential [`Model`](crate::stateful::Model).
//!
//! A [`Parallel`] case is a prefix of commands, and then a few for each thread. The property runs it
//! against a fresh system, and checks that the results are *linearisable*: that the model explains
//! them in some order in which no command comes before one that had returned when it started.
//!
//! ```
//! use hh_runtime::concurrent::Parallel;
//! use hh_runtime::prelude::*;
//! use hh_runtime::stateful::{Handle, Model};
//! use std::sync::atomic::{AtomicU8, Ordering};
//!
//! #[derive(Clone, Debug, Default, PartialEq)]
//! struct Register(u8);
//!
//! impl Model for Register {
//!     /// The number to swap in.
//!     type Command = u8;
//!
//!     fn commands() -> impl for<'a> Gen<&'a Self, Output = u8> {
//!         gen_proc!(proc _register: &Self -> any() -< ())
//!     }
//!
//!     fn apply(&mut self, &new: &u8, _: Handle) {
//!         self.0 = new;
//!     }
//! }
//!
//! check(any(), |case: Parallel<Register>| {
//!     let register = AtomicU8::new(0);
//!     let history = case.run(|&new, _| register.swap(new, Ordering::SeqCst));
//!     history.assert_linearisable(|step, &old| old == step.before.0);
//! });
//! ```

// The search through orders, and the record of a run.
mod call;
mod orders;
mod table;

mod history;
mod threads;

// The case, and its generator.
mod case;
mod generator;

pub use case::Parallel;
pub use generator::parallel;
pub use history::History;
