//! A sequence of commands, and going through it.

use std::fmt::{self, Debug};
use std::iter::FusedIterator;
use std::sync::Arc;

use super::model::{Handle, Model};
use super::transcript::Transcript;
use crate::trace::Progress;

/// Commands that a [`Model`] allows one after another, from [`steps`](super::steps) or `any()`.
///
/// Loop over it, and run each [`Step`] against the real system. The report of a failure numbers the
/// steps that ran, and marks the one in which the loop was left, by a panic or otherwise.
#[derive(Clone)]
#[must_use = "steps test nothing until they are looped over"]
pub struct Steps<M: Model> {
    pub(super) initial: M,
    pub(super) plan: Vec<Planned<M::Command>>,
    /// Tells the shrinker how many steps ran. Only a traced sequence has it.
    pub(super) progress: Option<Progress>,
}

/// A command of a sequence.
#[derive(Clone)]
pub(crate) struct Planned<C> {
    pub(crate) command: C,
    /// Its index in the list that the shrinker sees, which also has the steps that were left out.
    pub(super) slot: usize,
}

impl<M: Model> Steps<M> {
    /// The model before the first step, from which to set up the system.
    pub fn initial(&self) -> &M {
        &self.initial
    }

    /// The commands, in order.
    pub fn commands(&self) -> impl ExactSizeIterator<Item = &M::Command> {
        self.plan.iter().map(|planned| &planned.command)
    }
}

impl<M: Model> Debug for Steps<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let commands: Vec<_> = self.commands().collect();
        f.debug_struct("Steps")
            .field("initial", &self.initial)
            .field("commands", &commands)
            .finish()
    }
}

/// A command to run against the real system, with what the model expects of it.
///
/// The models are shared and not copied, unless a step is kept while the next is taken.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step<M: Model> {
    /// What to do.
    pub command: M::Command,
    /// The model as the command finds it.
    pub before: Arc<M>,
    /// The model as the command leaves it.
    pub after: Arc<M>,
    /// The name by which later commands refer to what this one returns.
    pub result: Handle,
}

impl<M: Model> IntoIterator for Steps<M> {
    type Item = Step<M>;
    type IntoIter = IntoIter<M>;

    fn into_iter(self) -> IntoIter<M> {
        let Self { initial, plan, progress } = self;
        let after = Arc::new(initial);
        let transcript = Transcript::new(plan.len());
        IntoIter { before: Arc::clone(&after), after, plan, started: 0, progress, transcript }
    }
}

/// The iterator over [`Steps`].
pub struct IntoIter<M: Model> {
    /// The model before the step, kept one command behind `after`, which is cheaper than a clone at each step.
    before: Arc<M>,
    after: Arc<M>,
    plan: Vec<Planned<M::Command>>,
    started: usize,
    progress: Option<Progress>,
    transcript: Transcript,
}

impl<M: Model> Iterator for IntoIter<M> {
    type Item = Step<M>;

    fn next(&mut self) -> Option<Step<M>> {
        let index = self.started;
        let Some(Planned { command, slot }) = self.plan.get(index) else {
            self.transcript.finish();
            return None;
        };
        self.started += 1;
        if let Some(progress) = &self.progress {
            progress.set(slot + 1);
        }
        if let Some(last) = index.checked_sub(1) {
            Arc::make_mut(&mut self.before).apply(&self.plan[last].command, Handle::at(last));
        }
        self.transcript.start(self.started, command, &self.before);
        let result = Handle::at(index);
        Arc::make_mut(&mut self.after).apply(command, result);
        let (before, after) = (Arc::clone(&self.before), Arc::clone(&self.after));
        Some(Step { command: command.clone(), before, after, result })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = self.plan.len() - self.started;
        (left, Some(left))
    }
}

impl<M: Model> ExactSizeIterator for IntoIter<M> {}

impl<M: Model> FusedIterator for IntoIter<M> {}
