//! `where`: a filter whose predicate sees the environment.

use std::panic::Location;

use super::frame::Frame;
use crate::trace::Stop;

impl<'p, O> Frame<'_, 'p, O> {
    /// Runs `attempt` as [`filter`](crate::Gen::filter) runs its generator, until it gives a value.
    /// It is `Fn`, so that a rejected attempt leaves no trace in the environment.
    #[track_caller]
    #[inline]
    pub fn filter<A: Clone, B>(
        &mut self,
        input: A,
        attempt: impl Fn(A, &mut Frame<'_, 'p, O>) -> Result<Option<B>, Stop>,
    ) -> Result<B, Stop> {
        self.cx.retry(self.site, "where", Location::caller(), |cx, site| {
            attempt(input.clone(), &mut frame!(cx, site))
        })
    }
}
