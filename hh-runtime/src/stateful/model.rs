//! What the user says about a system.

use std::fmt::{self, Debug};

use crate::Gen;

/// A simple account of a system's state, and of the commands that change it.
///
/// A model never touches the real system: a whole sequence is drawn before any of it runs. Its
/// methods must give the same results each time, so do not pick from a `HashMap`, whose order varies.
pub trait Model: Clone + Debug {
    /// One thing to do to the system.
    type Command: Clone + Debug;

    /// The generator of the next command, whose input is the model so far.
    ///
    /// For a command that derives `Arbitrary`, this is [`any_command()`](super::any_command).
    ///
    /// Where it discards, another command is drawn, as if [`allows`](Self::allows) had said no.
    fn commands() -> impl for<'a> Gen<&'a Self, Output = Self::Command>;

    /// The precondition: whether `command` may run in this state. By default, any may.
    ///
    /// No sequence breaks it, whether drawn, shrunk or replayed.
    fn allows(&self, command: &Self::Command) -> bool {
        let _ = command;
        true
    }

    /// Does to the model what `command` should do to the system.
    ///
    /// `result` names whatever the real system will return for it. Keep that in the model for later
    /// commands to refer to.
    fn apply(&mut self, command: &Self::Command, result: Handle);
}

/// Stands for what a step returns, such as a file or an id, before there is a system to return it.
///
/// The model gets it in [`Model::apply`], and the property as [`Step::result`](super::Step::result),
/// under which it keeps the real value in a map. It prints as the step's number: `#3`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle(usize);

impl Handle {
    /// That of the step with `index` steps before it.
    pub(crate) fn at(index: usize) -> Self {
        Self(index + 1)
    }
}

impl Debug for Handle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}
