//! A model with preconditions and handles: files that are opened and closed, at most three at once.

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Open,
    Write(Handle, u8),
    Close(Handle),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Files(pub Vec<Handle>);

impl Model for Files {
    type Command = Command;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
        gen_proc!(proc files: &Self -> choose {
            1 => return Command::Open,
            1 if !files.0.is_empty() => do {
                file <- gens::element() -< &files.0;
                byte <- gens::int() -< 0..=255;
                return Command::Write(file, byte)
            },
            1 if !files.0.is_empty() => do {
                file <- gens::element() -< &files.0;
                return Command::Close(file)
            },
        })
    }

    fn allows(&self, command: &Command) -> bool {
        match command {
            Command::Open => self.0.len() < 3,
            Command::Write(file, _) | Command::Close(file) => self.0.contains(file),
        }
    }

    fn apply(&mut self, command: &Command, result: Handle) {
        match command {
            Command::Open => self.0.push(result),
            Command::Write(..) => {}
            Command::Close(file) => self.0.retain(|other| other != file),
        }
    }
}
