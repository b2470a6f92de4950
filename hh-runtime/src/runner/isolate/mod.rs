//! Running cases in a child process, so that one which ends its process is a failure like any other.
//!
//! The child is this binary, started so that it reaches the same call of `check`. There it serves
//! requests instead of testing. The engine and the shrinker stay in the parent, which starts another
//! child whenever one has died.

mod channel;
mod history;
mod messages;
mod process;
mod remote;
mod wire;

pub(super) use history::{begin_run, end_run};
pub(super) use messages::{CallResult, ChildMessage, Request, ValueTask};
pub(super) use process::{ChildRole, ParentLink};
pub(super) use remote::RemoteProperty;
