//! Commands that are drawn with no regard to the model.

use crate::trace::{Context, Site, Stop};
use crate::{Arbitrary, Gen, any};

/// [`any`] command, as the generator for [`Model::commands`](super::Model::commands).
///
/// It does not look at the model, so leave preconditions to [`Model::allows`](super::Model::allows).
///
/// ```
/// use hh_runtime::prelude::*;
/// use hh_runtime::stateful::{Handle, Model, Steps, any_command};
///
/// #[derive(Arbitrary, Clone, Debug)]
/// enum Command {
///     Push(u8),
///     Pop,
/// }
///
/// #[derive(Clone, Debug, Default)]
/// struct Depth(usize);
///
/// impl Model for Depth {
///     type Command = Command;
///
///     fn commands() -> impl for<'a> Gen<&'a Self, Output = Command> {
///         any_command()
///     }
///
///     fn allows(&self, command: &Command) -> bool {
///         matches!(command, Command::Push(_)) || self.0 > 0
///     }
///
///     fn apply(&mut self, command: &Command, _: Handle) {
///         self.0 = if matches!(command, Command::Pop) { self.0 - 1 } else { self.0 + 1 };
///     }
/// }
///
/// check(any(), |steps: Steps<Depth>| !matches!(steps.commands().next(), Some(Command::Pop)));
/// ```
pub fn any_command<M, C: Arbitrary>() -> impl for<'a> Gen<&'a M, Output = C> {
    IgnoringModel(any())
}

struct IgnoringModel<G>(G);

impl<M, G: Gen> Gen<&M> for IgnoringModel<G> {
    type Output = G::Output;

    #[inline]
    fn run(&self, cx: &mut Context, site: Site, _: &M) -> Result<G::Output, Stop> {
        self.0.run(cx, site, ())
    }
}
