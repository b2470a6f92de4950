//! Counts and times a run from inside its property, which works alike for every library.

use std::cell::Cell;
use std::marker::PhantomData;
use std::time::Instant;

use super::{Property, Verdict};

thread_local! {
    static CALLS: Cell<u64> = const { Cell::new(0) };
    /// When the first failure came, and on which call.
    static FIRST_FAILURE: Cell<Option<(Instant, u64)>> = const { Cell::new(None) };
}

/// The property `P`, reporting to [`watch`].
pub struct Watched<P>(PhantomData<P>);

impl<T, P: Property<T>> Property<T> for Watched<P> {
    fn check(value: &T) -> Verdict {
        watched(P::check(value))
    }
}

/// Reports one call of a property to [`watch`].
pub fn watched(verdict: Verdict) -> Verdict {
    CALLS.set(CALLS.get() + 1);
    if verdict == Verdict::Fails && FIRST_FAILURE.get().is_none() {
        FIRST_FAILURE.set(Some((Instant::now(), CALLS.get())));
    }
    verdict
}

/// What a part of a run cost.
#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub calls: u64,
}

/// A run, split at its first failure.
#[derive(Clone, Copy)]
pub struct Failure {
    pub finding: Cost,
    pub shrinking: Cost,
}

/// Calls `run`, whose property is [`watched`].
pub fn watch<R>(run: impl FnOnce() -> R) -> (R, Option<Failure>) {
    CALLS.take();
    FIRST_FAILURE.take();
    let start = Instant::now();
    let result = run();
    let end = Instant::now();
    let failure = FIRST_FAILURE.get().map(|(time, calls)| Failure {
        finding: Cost { seconds: (time - start).as_secs_f64(), calls },
        shrinking: Cost { seconds: (end - time).as_secs_f64(), calls: CALLS.get() - calls },
    });
    (result, failure)
}
