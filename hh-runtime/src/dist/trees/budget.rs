//! What bounds the time and the memory that a comparison takes.

use std::cell::{Cell, OnceCell};
use std::fmt;

use crate::trace::{Culprit, Limits, Place};

/// The deepest shrink tree that is expanded.
pub(crate) const MAX_DEPTH: usize = 1_000;

/// The limits of one run. It cannot be stopped halfway, so it may take only a little of `steps`.
#[inline]
pub(crate) fn run_limits(steps: u64) -> Limits {
    let elements = usize::try_from(steps / 32).unwrap_or(usize::MAX).max(1_000);
    Limits { elements, ..Limits::DEFAULT }
}

/// Why a generator's outcomes were not all listed.
#[derive(Clone, Copy)]
pub(crate) enum Obstacle {
    Steps {
        limit: u64,
    },
    DeepTree,
    Recursion(Culprit),
    LargeValue(Place),
    #[cfg(feature = "proptest")]
    Foreign,
    NestedFilters,
    FilterWithManyInputs,
}

impl fmt::Display for Obstacle {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Steps { limit } => write!(
                f,
                "listing every outcome takes more than the limit of {limit} steps. Try narrower \
                 ranges, `.prune()` to leave out the shrinks, or a higher `Options::limit`"
            ),
            Self::DeepTree => write!(f, "a shrink tree is deeper than the limit of {MAX_DEPTH}"),
            Self::Recursion(culprit) => write!(
                f,
                "the recursion {culprit} can go on past the limit of the stack. Pass down a depth \
                 that falls"
            ),
            Self::LargeValue(place) => {
                write!(f, "the generator at {place} can make a value that is past the limit")
            }
            #[cfg(feature = "proptest")]
            Self::Foreign => f.write_str("the draws of a foreign generator cannot be listed"),
            Self::NestedFilters => f.write_str(
                "a filter rejects values that another filter, or a set, had to retry for, which puts \
                 their attempts past the limit. If there are two filters, join them into one",
            ),
            Self::FilterWithManyInputs => f.write_str(
                "a filter meets so many different inputs that its attempts are past the limit",
            ),
        }
    }
}

/// Counts steps, each about as costly as one draw, and remembers the first obstacle.
///
/// A run cannot be interrupted by its oracle, so an obstacle is noted here and acted on between runs.
pub(crate) struct Budget {
    limit: u64,
    spent: Cell<u64>,
    runs: Cell<u64>,
    obstacle: OnceCell<Obstacle>,
}

impl Budget {
    /// What a run of the generator costs beside its draws.
    pub(crate) const RUN: u64 = 16;

    #[inline]
    pub(crate) fn new(limit: u64) -> Self {
        Self { limit, spent: Cell::new(0), runs: Cell::new(0), obstacle: OnceCell::new() }
    }

    #[inline]
    pub(crate) fn spend(&self, steps: u64) {
        self.foresee(steps);
        self.spent.set(self.spent.get().saturating_add(steps));
    }

    #[inline]
    pub(crate) fn start_run(&self) {
        self.runs.set(self.runs.get() + 1);
        self.spend(Self::RUN);
    }

    /// Gives up now if so many steps, which are sure to come, would pass the limit.
    #[inline]
    pub(crate) fn foresee(&self, steps: u64) {
        if self.spent.get().saturating_add(steps) > self.limit {
            self.give_up(Obstacle::Steps { limit: self.limit });
        }
    }

    /// Notes `obstacle` unless one is noted already, and returns the one that is.
    #[inline]
    pub(crate) fn give_up(&self, obstacle: Obstacle) -> Obstacle {
        *self.obstacle.get_or_init(|| obstacle)
    }

    #[inline]
    pub(crate) fn check(&self) -> Result<(), Obstacle> {
        self.obstacle.get().map_or(Ok(()), |obstacle| Err(*obstacle))
    }

    #[inline]
    pub(crate) fn spent(&self) -> u64 {
        self.spent.get()
    }

    #[inline]
    pub(crate) fn runs(&self) -> u64 {
        self.runs.get()
    }

    #[inline]
    pub(crate) fn limit(&self) -> u64 {
        self.limit
    }
}
