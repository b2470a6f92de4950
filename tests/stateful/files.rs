//! A model whose commands refer to the results of earlier ones.

use std::collections::HashMap;

use hh_runtime::prelude::*;
use hh_runtime::stateful::{Handle, Model, Steps};

#[derive(Clone, Copy, Debug)]
pub enum Command {
    Open,
    Write(Handle),
    Close(Handle),
}

#[derive(Clone, Debug, Default)]
pub struct Files {
    open: Vec<Handle>,
}

impl Model for Files {
    type Command = Command;

    fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
        gen_proc!(proc files: &Self -> if files.open.is_empty() {
            return Command::Open
        } else {
            choose {
                return Command::Open,
                do { file <- gens::element() -< &files.open; return Command::Write(file) },
                do { file <- gens::element() -< &files.open; return Command::Close(file) },
            }
        })
    }

    fn apply(&mut self, command: &Command, result: Handle) {
        match command {
            Command::Open => self.open.push(result),
            Command::Write(_) => {}
            Command::Close(file) => self.open.retain(|open| open != file),
        }
    }
}

/// Runs the steps against a system whose `close` always closes the newest file.
pub fn against_a_hasty_close(steps: Steps<Files>) -> Result<(), String> {
    let (mut descriptors, mut open) = (HashMap::new(), Vec::new());
    for (step, unused) in steps.into_iter().zip(100..) {
        match step.command {
            Command::Open => {
                descriptors.insert(step.result, unused);
                open.push(unused);
            }
            Command::Write(file) => {
                if !open.contains(descriptors.get(&file).expect("the handle is live")) {
                    return Err(format!("{file:?} is closed"));
                }
            }
            Command::Close(file) => {
                descriptors.remove(&file).expect("the handle is live");
                open.pop();
            }
        }
    }
    Ok(())
}
