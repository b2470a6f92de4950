//! Testing a stateful system against a model.
//!
//! A [`Model`] says which commands may come next, and what each should do. [`Steps`] is a random
//! sequence of them. The property builds a fresh system, and loops over the steps.
//!
//! ```
//! use hh_runtime::prelude::*;
//! use hh_runtime::stateful::{Handle, Model, Steps};
//! use std::collections::BinaryHeap;
//!
//! #[derive(Clone, Debug)]
//! enum Command {
//!     Push(u8),
//!     Pop,
//! }
//!
//! #[derive(Clone, Debug, Default)]
//! struct Sorted(Vec<u8>);
//!
//! impl Model for Sorted {
//!     type Command = Command;
//!
//!     fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
//!         gen_proc!(proc _model: &Self -> choose {
//!             do { item <- any(); return Command::Push(item) },
//!             return Command::Pop,
//!         })
//!     }
//!
//!     fn allows(&self, command: &Command) -> bool {
//!         !(matches!(command, Command::Pop) && self.0.is_empty())
//!     }
//!
//!     fn apply(&mut self, command: &Command, _: Handle) {
//!         match *command {
//!             Command::Push(item) => self.0.push(item),
//!             Command::Pop => drop(self.0.pop()),
//!         }
//!         self.0.sort();
//!     }
//! }
//!
//! check(any(), |steps: Steps<Sorted>| {
//!     let mut heap = BinaryHeap::new();
//!     for step in steps {
//!         match step.command {
//!             Command::Push(item) => heap.push(item),
//!             Command::Pop => assert_eq!(heap.pop().as_ref(), step.before.0.last()),
//!         }
//!         assert_eq!(heap.len(), step.after.0.len());
//!     }
//! });
//! ```

mod any_command;
mod generator;
mod model;
mod sequence;
mod transcript;

pub use any_command::any_command;
#[cfg(feature = "concurrent")]
pub(crate) use {generator::StepsOf, sequence::Planned};

pub use generator::steps;
pub use model::{Handle, Model};
pub use sequence::{Step, Steps};
