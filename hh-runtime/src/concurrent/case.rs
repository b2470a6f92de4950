//! A prefix and the commands of each thread, and running them against the real system.

use std::fmt::{self, Debug};

use super::call::{Call, Clock};
use super::history::History;
use super::threads::{self, Job};
use crate::runner::{Interruption, assume, mark_as_racy};
use crate::stateful::{Handle, Model};

/// A prefix of commands and then some for each thread, from [`parallel`](super::parallel) or `any()`.
///
/// The [`Model`] allows each command however the threads interleave. Commands are numbered through
/// the prefix and then through each thread in turn, and a [`Handle`] prints as that number.
#[derive(Clone)]
#[must_use = "a case tests nothing until it is run"]
pub struct Parallel<M: Model> {
    pub(super) initial: M,
    pub(super) prefix: Vec<M::Command>,
    pub(super) threads: Vec<Vec<M::Command>>,
}

impl<M: Model> Parallel<M> {
    /// The model before the first command, from which to set up the system.
    pub fn initial(&self) -> &M {
        &self.initial
    }

    /// The commands that run one after another, before any thread starts.
    pub fn prefix(&self) -> &[M::Command] {
        &self.prefix
    }

    /// The commands of each thread.
    pub fn threads(&self) -> &[Vec<M::Command>] {
        &self.threads
    }
}

impl<M: Model<Command: Sync>> Parallel<M> {
    /// Runs the prefix on this thread, and then the other commands on new threads that start together.
    ///
    /// `execute` does one command to the real system, and returns its result. It is also given the
    /// handle by which later commands refer to that result.
    ///
    /// A race does not show on every run. So when a failure is shrunk or replayed, a property that
    /// has called this and passed is called again, up to 1,000 times.
    ///
    /// # Panics
    ///
    /// If `execute` does. The other threads are first left to finish.
    #[track_caller]
    pub fn run<R: Debug + Send>(
        &self,
        execute: impl Fn(&M::Command, Handle) -> R + Sync,
    ) -> History<'_, M, R> {
        let mut interruptions = Vec::new();
        let spawn = |jobs: Vec<Job<'_>>| {
            let mut jobs: Vec<(usize, Job<'_>)> = (1..).zip(jobs).collect();
            jobs.retain(|(number, _)| !self.threads[number - 1].is_empty());
            if jobs.len() > 1 {
                mark_as_racy();
            }
            interruptions = threads::run_together(jobs);
        };
        let history = self.record(spawn, execute);
        let mut panics = String::new();
        for (number, interruption) in &interruptions {
            if let Interruption::Failed(failure) = interruption {
                panics += &format!("thread {number} {}:\n{}\n\n", failure.cause, failure.message);
            }
        }
        assert!(panics.is_empty(), "{panics}{history:?}");
        // What is left is a command that called `assume`.
        assume(interruptions.is_empty());
        history
    }

    /// [`run`](Self::run), on threads that `spawn` makes, such as those of `shuttle`.
    ///
    /// `spawn` is given a job for each thread. It must run them all, and return when they have. The
    /// schedule is then its business, so the property is not called again when it passes.
    ///
    /// # Panics
    ///
    /// If `spawn` returns with a job unfinished.
    #[track_caller]
    pub fn run_on<R: Send>(
        &self,
        spawn: impl FnOnce(Vec<Box<dyn FnOnce() + Send + '_>>),
        execute: impl Fn(&M::Command, Handle) -> R + Sync,
    ) -> History<'_, M, R> {
        let history = self.record(spawn, execute);
        for (number, (calls, commands)) in (1..).zip(history.threads.iter().zip(&self.threads)) {
            let returned = calls.iter().filter(|call| call.returned.is_some()).count();
            assert!(
                returned == commands.len(),
                "the `spawn` given to `run_on` returned before thread {number} had finished. It \
                 must run every job to its end, and pass on any panic"
            );
        }
        history
    }

    fn record<R: Send>(
        &self,
        spawn: impl FnOnce(Vec<Job<'_>>),
        execute: impl Fn(&M::Command, Handle) -> R + Sync,
    ) -> History<'_, M, R> {
        let (clock, execute) = (&Clock::default(), &execute);
        let mut prefix = Vec::new();
        Call::record_all(&mut prefix, &self.prefix, 0, clock, execute);

        // Room is made beforehand, as a thread that stops to allocate falls behind the others.
        let mut threads: Vec<_> =
            self.threads.iter().map(|commands| Vec::with_capacity(commands.len())).collect();
        let (mut jobs, mut earlier) = (Vec::<Job<'_>>::new(), self.prefix.len());
        for (calls, commands) in threads.iter_mut().zip(&self.threads) {
            jobs.push(Box::new(move || Call::record_all(calls, commands, earlier, clock, execute)));
            earlier += commands.len();
        }
        spawn(jobs);
        History { initial: &self.initial, prefix, threads }
    }
}

impl<M: Model> Debug for Parallel<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parallel")
            .field("initial", &self.initial)
            .field("prefix", &self.prefix)
            .field("threads", &self.threads)
            .finish()
    }
}
