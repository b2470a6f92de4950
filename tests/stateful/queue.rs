//! A model of a queue.

use std::collections::VecDeque;

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Push(u8),
    Pop,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Queue(pub VecDeque<u8>);

impl Model for Queue {
    type Command = Command;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
        gen_proc!(proc _queue: &Self -> choose {
            do { item <- gens::int() -< 0..100; return Command::Push(item) },
            return Command::Pop,
        })
    }

    fn allows(&self, command: &Command) -> bool {
        *command != Command::Pop || !self.0.is_empty()
    }

    fn apply(&mut self, command: &Command, _: Handle) {
        match *command {
            Command::Push(item) => self.0.push_back(item),
            Command::Pop => drop(self.0.pop_front().expect("the precondition holds")),
        }
    }
}

/// Runs the steps against a stack, which is no queue.
pub fn against_a_stack(steps: Steps<Queue>) {
    let mut stack = Vec::new();
    for step in steps {
        match step.command {
            Command::Push(item) => stack.push(item),
            Command::Pop => assert_eq!(stack.pop(), step.before.0.front().copied()),
        }
    }
}
