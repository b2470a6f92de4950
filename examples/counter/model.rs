//! What a counter should do.

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Step};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Read,
    Increment,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Count(pub u32);

impl Model for Count {
    type Command = Command;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
        gen_proc!(proc _count: &Self -> choose { return Command::Read, return Command::Increment })
    }

    fn apply(&mut self, command: &Command, _: Handle) {
        if *command == Command::Increment {
            self.0 += 1;
        }
    }
}

/// Each command returns the count as it leaves it.
pub fn fits(step: &Step<Count>, result: &u32) -> bool {
    *result == step.after.0
}
